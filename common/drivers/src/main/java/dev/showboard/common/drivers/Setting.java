package dev.showboard.common.drivers;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.json.Field;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A field that one driver's consoles have. Its value is text, a whole number, true or false; and null only if it starts
 * so.
 *
 * @param tried whether a console's test takes it, so that a person can try each choice
 */
public record Setting(
        String field,
        String label,
        String hint,
        Kind kind,
        @Nullable Object initial,
        @Nullable Integer min,
        @Nullable Integer max,
        List<Choice> choices,
        boolean tried) {

    public enum Kind {
        CHOICE,
        NUMBER,
        SWITCH
    }

    public record Choice(@Nullable Object value, String label, String shortLabel, String hint) {}

    /** It starts as the first choice. */
    public static Setting choice(String field, String label, String hint, boolean tried, Choice... choices) {
        return new Setting(field, label, hint, Kind.CHOICE, choices[0].value(), null, null, List.of(choices), tried);
    }

    public static Setting number(String field, String label, String hint, int initial, int min, int max) {
        return new Setting(field, label, hint, Kind.NUMBER, initial, min, max, List.of(), false);
    }

    public static Setting onOff(String field, String label, String hint, boolean initial) {
        return new Setting(field, label, hint, Kind.SWITCH, initial, null, null, List.of(), false);
    }

    Object read(Field given) {
        return switch (kind) {
            case CHOICE -> chosen(given);
            case NUMBER -> given.whole(requireNonNull(min), requireNonNull(max));
            case SWITCH -> given.bool();
        };
    }

    private Object chosen(Field given) {
        List<Object> values =
                choices.stream().map(Choice::value).filter(Objects::nonNull).toList();
        for (Object value : values) {
            if (value instanceof Integer number
                    ? given.isNumber() && given.decimal().compareTo(BigDecimal.valueOf(number)) == 0
                    : value.equals(given.text().strip().toLowerCase(Locale.ROOT))) {
                return value;
            }
        }
        throw given.invalid(
                "must be one of: " + values.stream().map(String::valueOf).collect(Collectors.joining(", ")));
    }
}
