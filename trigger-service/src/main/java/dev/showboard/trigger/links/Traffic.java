package dev.showboard.trigger.links;

import dev.showboard.common.drivers.OscMessage;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last messages to and from a console, for people to watch. Any thread may use it. */
public final class Traffic {
    private static final int MAX_SHOWN = 300;
    private static final int MAX_ARGUMENTS = 16;

    private final Deque<Seen> recent = new ArrayDeque<>();
    private final int kept;
    private long count;

    @RegisterForReflection
    public enum Direction {
        OUT,
        IN
    }

    @RegisterForReflection
    public record Entry(
            long sequence, Instant at, Direction direction, String address, List<Argument> args, boolean routine) {}

    @RegisterForReflection
    public record Argument(String type, @Nullable Object value) {}

    private record Seen(long sequence, Instant at, Direction direction, OscMessage message, boolean routine) {}

    public Traffic(int kept) {
        this.kept = kept;
    }

    /** Gives the message's sequence number. A routine message is one that the console repeats without end. */
    public synchronized long note(Direction direction, OscMessage message, boolean routine) {
        recent.addLast(new Seen(
                ++count, Instant.now(), direction, direction == Direction.IN ? shortened(message) : message, routine));
        if (recent.size() > kept) {
            recent.removeFirst();
        }
        return count;
    }

    /** A number from before a restart gets everything. */
    public synchronized List<Entry> after(long sequence) {
        return recent.stream()
                .filter(seen -> seen.sequence() > sequence || sequence > count)
                .map(seen -> new Entry(
                        seen.sequence(),
                        seen.at(),
                        seen.direction(),
                        seen.message().address(),
                        seen.message().arguments().stream()
                                .map(argument -> new Argument(String.valueOf(argument.tag()), argument.value()))
                                .toList(),
                        seen.routine()))
                .toList();
    }

    public static String shortened(String text) {
        return text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "…" : text;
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
