package dev.showboard.common.limits;

import dev.showboard.common.events.OwnMessage;
import dev.showboard.common.events.ShowObjectChanged;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The bytes that an object counts for: about what trigger-service needs to hold it. show-object-service has stored
 * sums of these, so a change here needs a migration that counts again.
 */
public final class Weights {
    private static final int OBJECT = 340;
    private static final int MEMBER = 150;
    private static final int CONSOLE = 40;
    private static final int MESSAGE = 110;
    private static final int ARGUMENT = 48;

    private Weights() {}

    public static long of(ShowObjectChanged object) {
        int members = object.members().size();
        return ofObject(object.name(), members, object.consoleIds().size()) + ofMessages(object.messages());
    }

    /** Without its messages. */
    public static long ofObject(String name, int members, int consoles) {
        return OBJECT + ofText(name) + (long) MEMBER * members + (long) CONSOLE * consoles;
    }

    public static long ofMessages(List<OwnMessage> messages) {
        long bytes = 0;
        for (OwnMessage message : messages) {
            bytes += MESSAGE + ofText(message.address());
            for (OwnMessage.Argument argument : message.args()) {
                bytes += ARGUMENT + (argument.value() instanceof String text ? ARGUMENT + ofText(text) : 0);
            }
        }
        return bytes;
    }

    // One letter beyond Latin-1 makes Java keep two bytes for every letter. SQL can work this out too.
    private static long ofText(String text) {
        int bytes = text.getBytes(StandardCharsets.UTF_8).length;
        int letters = text.codePointCount(0, text.length());
        return bytes == letters ? bytes : (long) bytes + letters;
    }
}
