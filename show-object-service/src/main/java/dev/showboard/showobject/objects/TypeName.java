package dev.showboard.showobject.objects;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.WireNames;

/** An object's type as people write it: in any case, and "color" too. */
public record TypeName(ObjectType type) {
    public static ObjectType parse(String text) {
        return WireNames.parse(ObjectType.class, "type", text.strip().equalsIgnoreCase("color") ? "colour" : text);
    }

    @JsonCreator
    static TypeName from(Field field) {
        return new TypeName(parse(field.text()));
    }
}
