package dev.showboard.common.drivers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An OSC message. */
public record OscMessage(String address, List<Argument> arguments) {
    /**
     * The value is an Integer for i, a Float for f and a String for s, and is null for a tag that carries no data. Those
     * are all that Showboard sends; a received argument of another type is held as a number or as text.
     */
    public record Argument(char tag, @Nullable Object value) {}

    public static OscMessage of(String address, float value) {
        return new OscMessage(address, List.of(new Argument('f', value)));
    }

    public static OscMessage of(String address, int value) {
        return new OscMessage(address, List.of(new Argument('i', value)));
    }

    public static OscMessage of(String address, String value) {
        return new OscMessage(address, List.of(new Argument('s', value)));
    }

    public @Nullable Object firstValue() {
        return arguments.isEmpty() ? null : arguments.get(0).value();
    }
}
