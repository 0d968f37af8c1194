package dev.showboard.common.json;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.TextNode;

/** What a person calls something: one line, not empty, and without outer spaces. */
public record Name(@JsonValue String text) {
    public Name {
        text = new Field("name", TextNode.valueOf(text)).name();
    }

    @JsonCreator
    static Name from(Field field) {
        return new Name(field.name());
    }
}
