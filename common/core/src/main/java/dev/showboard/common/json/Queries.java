package dev.showboard.common.json;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.showboard.common.errors.Problem;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads the values of a query string, where an empty one counts as absent. */
public final class Queries {
    private Queries() {}

    public static Optional<String> text(String name, @Nullable String value) {
        return Optional.ofNullable(value)
                .filter(text -> !text.isEmpty())
                .map(text -> new Field(name, TextNode.valueOf(text)).nameOrBlank());
    }

    public static Optional<UUID> id(String name, @Nullable String value) {
        return text(name, value).map(text -> Ids.parse(name, text));
    }

    public static Optional<Long> whole(String name, @Nullable String value, long min, long max) {
        return text(name, value).map(text -> {
            if (!text.matches("[0-9]{1,18}") || Long.parseLong(text) < min || Long.parseLong(text) > max) {
                throw Problem.invalid(name, "must be a whole number from " + min + " to " + max);
            }
            return Long.parseLong(text);
        });
    }

    public static boolean flag(String name, @Nullable String value) {
        return switch (text(name, value).orElse("false").toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw Problem.invalid(name, "must be true or false");
        };
    }
}
