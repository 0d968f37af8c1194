package dev.showboard.common.events;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An OSC message that an object sends in place of a Hog's. */
public record OwnMessage(String address, List<Argument> args) {
    private static final int MAX_ARGUMENTS = 16;
    private static final List<String> TAGS = List.of("i", "f", "s", "T", "F");
    private static final Pattern ADDRESS = Pattern.compile("/[ -~&&[^#]]*");

    public OwnMessage {
        requireNonNull(address);
        args = List.copyOf(args);
    }

    /** Its type is an OSC tag: i, f or s with a value, T or F without. */
    public record Argument(
            String type,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Object value) {
        public Argument {
            // A show may have a million arguments, and each would keep a copy of its one letter.
            int tag = TAGS.indexOf(type);
            type = tag < 0 ? type : TAGS.get(tag);
            // JSON does not keep 1.0 apart from 1.
            if (value instanceof Number number && type.equals("f")) {
                value = number.floatValue();
            }
        }

        static Argument from(Input input) {
            Field type = input.required("type");
            return new Argument(
                    type.text(),
                    switch (type.text()) {
                        case "i" -> input.required("value").whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
                        case "f" -> input.required("value").decimal(-Float.MAX_VALUE, Float.MAX_VALUE);
                        case "s" -> input.required("value").line();
                        case "T", "F" -> null;
                        default -> throw type.invalid("must be one of: i, f, s, T, F");
                    });
        }
    }

    public static OwnMessage from(Input input) {
        Field address = input.required("address");
        if (!ADDRESS.matcher(address.name()).matches()) {
            throw address.invalid("must start with / and hold only ASCII characters other than #");
        }
        List<Field> args =
                input.optional("args").map(field -> field.list(MAX_ARGUMENTS)).orElse(List.of());
        return new OwnMessage(
                address.name(),
                args.stream().map(Field::object).map(Argument::from).toList());
    }
}
