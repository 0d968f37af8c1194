package dev.showboard.showobject.objects;

import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.WireNames;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An object's command and look, as a request asks for them. */
record ObjectDraft(Command command, Look look) {
    static ObjectDraft from(Input input) {
        ObjectType type = type(input.required("type"));
        return read(
                input,
                type,
                number("number", input.required("number")),
                null,
                null,
                List.of(),
                Output.DEFAULT,
                Look.DEFAULT);
    }

    /** Changes only the fields that the input names; null clears an optional one. */
    ObjectDraft patched(Input input) {
        ObjectType type = input.change("type").map(ObjectDraft::type).orElse(command.type());
        ObjectNumber number =
                input.change("number").map(field -> number("number", field)).orElse(command.number());
        return read(input, type, number, command.cue(), command.master(), command.members(), command.output(), look);
    }

    static ObjectType type(String text) {
        return WireNames.parse(ObjectType.class, "type", text.strip().equalsIgnoreCase("color") ? "colour" : text);
    }

    private static ObjectType type(Field field) {
        return type(field.text());
    }

    private static ObjectDraft read(
            Input input,
            ObjectType type,
            ObjectNumber number,
            @Nullable ObjectNumber cue,
            @Nullable Integer master,
            List<UUID> members,
            Output output,
            Look look) {
        Command command = new Command(
                type,
                number,
                input.has("cue")
                        ? input.optional("cue")
                                .map(field -> number("cue", field))
                                .orElse(null)
                        : cue,
                input.has("master")
                        ? input.optional("master")
                                .map(field -> field.whole(
                                        1, Drivers.DEFAULT.description().highestMaster()))
                                .orElse(null)
                        : master,
                input.patched("members", ObjectDraft::members, members, List.of()),
                output.patched(input));
        return new ObjectDraft(
                command,
                new Look(
                        input.patched("name", Field::nameOrBlank, look.name(), ""),
                        input.patched("color", Field::text, look.color(), Look.DEFAULT.color()),
                        input.patched("outlined", Field::bool, look.outlined(), false)));
    }

    private static ObjectNumber number(String name, Field field) {
        return field.isNumber() ? ObjectNumber.of(name, field.decimal()) : ObjectNumber.parse(name, field.text());
    }

    private static List<UUID> members(Field field) {
        return field.list(Command.MAX_MEMBERS).stream().map(Field::id).toList();
    }
}
