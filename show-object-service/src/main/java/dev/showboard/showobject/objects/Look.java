package dev.showboard.showobject.objects;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Patch;
import java.util.Locale;
import java.util.regex.Pattern;

/** How an object is drawn. None of it reaches a console. */
public record Look(String name, String color, boolean outlined) {
    private static final Pattern COLOR = Pattern.compile("red|green|blue|yellow|gray|orange|pink|purple|#[0-9a-f]{6}");
    static final Look DEFAULT = new Look("", "gray", false);

    /** As a request names them. Null puts a field back to its default. */
    public record Fields(Patch<Label> name, Patch<String> color, Patch<Boolean> outlined) {}

    /** An object's name, which may be empty. */
    public record Label(String text) {
        @JsonCreator
        static Label from(Field field) {
            return new Label(field.nameOrBlank());
        }
    }

    public Look {
        color = color(color);
    }

    public static String color(String typed) {
        String color = typed.strip().toLowerCase(Locale.ROOT).replace("grey", "gray");
        if (!COLOR.matcher(color).matches()) {
            throw Problem.invalid("color", "must be red, green, blue, yellow, gray, orange, pink, purple or #rrggbb");
        }
        return color;
    }

    Look with(Fields given) {
        return new Look(
                given.name().map(Label::text).applyTo(name, DEFAULT.name),
                given.color().applyTo(color, DEFAULT.color),
                given.outlined().applyTo(outlined, DEFAULT.outlined));
    }
}
