package dev.showboard.trigger.links;

import dev.showboard.common.drivers.OscMessage;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last messages to and from a console, for people to watch. Any thread may use it. */
public final class Traffic {
    private static final int MAX_SHOWN = 300;
    private static final int MAX_ARGUMENTS = 16;
    // What a message and an argument take in memory, beside their text.
    private static final int MESSAGE_BYTES = 180;
    private static final int ARGUMENT_BYTES = 70;

    private final Deque<Seen> recent = new ArrayDeque<>();
    private final int kept;
    private int maxBytes;
    private int bytes;
    private long count;

    public enum Direction {
        OUT,
        IN
    }

    public record Entry(
            long sequence, Instant at, Direction direction, String address, List<Argument> args, boolean routine) {}

    public record Argument(String type, @Nullable Object value) {}

    private record Seen(long sequence, Instant at, Direction direction, OscMessage message, boolean routine) {
        Entry entry() {
            List<Argument> args = message.arguments().stream()
                    .map(argument -> new Argument(String.valueOf(argument.tag()), argument.value()))
                    .toList();
            return new Entry(sequence, at, direction, message.address(), args, routine);
        }
    }

    public Traffic(int kept, int maxBytes) {
        this.kept = kept;
        this.maxBytes = maxBytes;
    }

    /** The newest message stays, whatever its size. */
    public synchronized void holdAtMost(int maxBytes) {
        this.maxBytes = maxBytes;
        trim();
    }

    /** Gives the message's sequence number. A routine message is one that the console repeats without end. */
    public synchronized long note(Direction direction, OscMessage message, boolean routine) {
        OscMessage shown = direction == Direction.IN ? shortened(message) : message;
        recent.addLast(new Seen(++count, Instant.now(), direction, shown, routine));
        bytes += sizeOf(shown);
        trim();
        return count;
    }

    /** A number from before a restart gets everything. */
    public synchronized List<Entry> after(long sequence) {
        return recent.stream()
                .filter(seen -> seen.sequence() > sequence || sequence > count)
                .map(Seen::entry)
                .toList();
    }

    public static String shortened(String text) {
        return text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "…" : text;
    }

    private void trim() {
        while (recent.size() > kept || (bytes > maxBytes && recent.size() > 1)) {
            bytes -= sizeOf(recent.removeFirst().message());
        }
    }

    private static int sizeOf(OscMessage message) {
        int size = MESSAGE_BYTES + Character.BYTES * message.address().length();
        for (OscMessage.Argument argument : message.arguments()) {
            size += ARGUMENT_BYTES + (argument.value() instanceof String text ? Character.BYTES * text.length() : 0);
        }
        return size;
    }

    private static OscMessage shortened(OscMessage message) {
        return new OscMessage(
                shortened(message.address()),
                message.arguments().stream()
                        .limit(MAX_ARGUMENTS)
                        .map(argument -> argument.value() instanceof String text
                                ? new OscMessage.Argument(argument.tag(), shortened(text))
                                : argument)
                        .toList());
    }
}
