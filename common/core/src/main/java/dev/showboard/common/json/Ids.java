package dev.showboard.common.json;

import dev.showboard.common.errors.Problem;
import java.util.HexFormat;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads ids strictly: {@link UUID#fromString} alone would accept {@code 1-2-3-4-5}. */
public final class Ids {
    private static final String FORM = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";

    private Ids() {}

    // Not a regular expression: every tap has three ids.
    public static boolean isId(String text) {
        boolean fits = text.length() == FORM.length();
        for (int i = 0; fits && i < FORM.length(); i++) {
            fits = FORM.charAt(i) == '-' ? text.charAt(i) == '-' : HexFormat.isHexDigit(text.charAt(i));
        }
        return fits;
    }

    public static UUID parse(String field, @Nullable String text) {
        if (text == null || text.isEmpty()) {
            throw Problem.invalid(field, "is required");
        }
        if (!isId(text)) {
            throw Problem.invalid(field, "must be a UUID");
        }
        return UUID.fromString(text);
    }

    /** In a path, text that is no id names nothing. */
    public static UUID inPath(String thing, String text) {
        if (!isId(text)) {
            throw Problem.notFound(thing);
        }
        return UUID.fromString(text);
    }
}
