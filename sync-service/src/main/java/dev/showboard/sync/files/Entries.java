package dev.showboard.sync.files;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.drivers.Driver;
import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.OwnMessage;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the entries of a show file for their shape. The services that own them judge their values. */
public final class Entries {
    private static final int GRID_LIMIT = 1_000_000_000;
    private static final int MAX_LIST = 200;

    private Entries() {}

    public static ShowFile.Console console(Input input) {
        Driver driver = input.optional("driver").map(Drivers::read).orElse(Drivers.DEFAULT);
        Map<String, Object> settings = new LinkedHashMap<>();
        Settings.from(driver, input).values().forEach((field, value) -> {
            if (value != null) {
                settings.put(field, value);
            }
        });
        return new ShowFile.Console(
                input.required("id").name(),
                input.required("name").name(),
                driver.equals(Drivers.DEFAULT) ? null : driver.description().id(),
                text(input, "host"),
                whole(input, "port"),
                text(input, "transport"),
                whole(input, "listenPort"),
                flag(input, "virtual"),
                text(input, "backupFor"),
                flag(input, "aimedOnly"),
                settings);
    }

    static ShowFile.ShowObject object(Input input) {
        return new ShowFile.ShowObject(
                input.required("id").name(),
                input.required("type").name(),
                input.required("number").name(),
                text(input, "cue"),
                input.optional("name").map(Field::nameOrBlank).orElse(""),
                input.optional("color").map(Field::name).orElse("gray"),
                flag(input, "outlined"),
                whole(input, "master"),
                list(input, "members", Field::name),
                ShowFile.Messages.of(list(input, "messages", field -> OwnMessage.from(field.object()))),
                list(input, "consoleIds", Field::name),
                LaterFields.OF_OBJECTS.pick(name -> input.optional(name)
                        .map(field -> field.as(JsonNode.class))
                        .orElse(null)));
    }

    static ShowFile.Board board(Input input, List<ShowFile.Item> items) {
        ShowFile.Viewport viewport = input.optional("viewport")
                .map(Field::object)
                .map(view -> new ShowFile.Viewport(decimal(view, "panX"), decimal(view, "panY"), decimal(view, "zoom")))
                .orElse(null);
        return new ShowFile.Board(
                input.required("name").name(),
                input.optional("minItemSize").map(field -> field.whole(1, 2)).orElse(1),
                viewport,
                items);
    }

    static ShowFile.Item item(Input input) {
        return new ShowFile.Item(
                input.required("objectId").name(),
                input.required("x").whole(-GRID_LIMIT, GRID_LIMIT),
                input.required("y").whole(-GRID_LIMIT, GRID_LIMIT),
                input.required("width").whole(1, GRID_LIMIT),
                input.required("height").whole(1, GRID_LIMIT),
                input.optional("action").map(field -> field.oneOf(Action.class)).orElse(Action.GO),
                flag(input, "toggle"),
                flag(input, "confirm"));
    }

    private static @Nullable String text(Input input, String field) {
        return input.optional(field).map(Field::name).orElse(null);
    }

    private static @Nullable Integer whole(Input input, String field) {
        return input.optional(field).map(value -> value.whole(0, 65_535)).orElse(null);
    }

    private static double decimal(Input input, String field) {
        return input.required(field).decimal(-2.0 * GRID_LIMIT, 2.0 * GRID_LIMIT);
    }

    private static boolean flag(Input input, String field) {
        return input.optional(field).map(Field::bool).orElse(false);
    }

    private static <T> List<T> list(Input input, String field, Function<Field, T> read) {
        return input.optional(field)
                .map(value -> value.list(MAX_LIST).stream().map(read).toList())
                .orElse(List.of());
    }
}
