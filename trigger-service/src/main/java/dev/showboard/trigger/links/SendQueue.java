package dev.showboard.trigger.links;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks Linux how much of what was written to a TCP socket is still unacknowledged. Java has no call for it. */
final class SendQueue {
    private SendQueue() {}

    /** Zero on a system that does not say. */
    static long bytesIn(int localPort, int remotePort) {
        Pattern row = Pattern.compile(
                String.format(Locale.ROOT, ":%04X \\p{XDigit}+:%04X 01 (\\p{XDigit}+):", localPort, remotePort));
        for (String table : List.of("/proc/net/tcp6", "/proc/net/tcp")) {
            try {
                Matcher found = row.matcher(Files.readString(Path.of(table)));
                if (found.find()) {
                    return Long.parseLong(found.group(1), 16);
                }
            } catch (IOException absent) {
                // Perhaps the other table is there.
            }
        }
        return 0;
    }
}
