package dev.showboard.showobject.objects;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.json.Json;
import dev.showboard.common.json.WireNames;
import dev.showboard.common.text.Csv;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;

/** Writes a show's objects so that importing them changes nothing. */
final class ObjectCsv {
    static final String HEADER = Csv.BYTE_ORDER_MARK
            + Csv.row(Arrays.stream(Column.values()).map(Column::field).toList());

    private ObjectCsv() {}

    /** The map holds at least this object's members. */
    static String row(ShowObject.View object, Map<UUID, ShowObject> byId) {
        return Csv.row(Arrays.stream(Column.values())
                .map(column -> cell(column, object, byId))
                .toList());
    }

    private static String cell(Column column, ShowObject.View object, Map<UUID, ShowObject> byId) {
        return switch (column) {
            case TYPE -> WireNames.of(object.type());
            case NUMBER -> object.number();
            case CUE -> Objects.toString(object.cue(), "");
            case NAME -> object.name();
            case COLOR -> object.color();
            case OUTLINED -> Boolean.toString(object.outlined());
            case MASTER -> Objects.toString(object.master(), "");
            case MEMBERS ->
                object.members().stream()
                        .map(id -> requireNonNull(byId.get(id)).label())
                        .collect(Collectors.joining("; "));
            case MESSAGES -> object.messages().isEmpty() ? "" : Json.write(object.messages());
            case CONSOLE_IDS -> object.consoleIds().stream().map(UUID::toString).collect(Collectors.joining("; "));
        };
    }
}
