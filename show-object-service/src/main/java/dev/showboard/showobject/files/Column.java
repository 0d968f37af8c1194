package dev.showboard.showobject.files;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.WireNames;
import dev.showboard.common.text.Csv;
import dev.showboard.showobject.objects.Look;
import dev.showboard.showobject.objects.ShowObject;
import dev.showboard.showobject.objects.TypeName;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The columns of a table of objects, in the order of an export: the headers that mean each, and how its cells go. */
enum Column {
    TYPE("type", "objtype objecttype kind typ"),
    NUMBER("number", "objnumber objectnumber no nr num nummer"),
    CUE("cue", "cuenumber cueno"),
    NAME("name", "objname objectname label"),
    COLOR("color", "colour objcolor objcolour farbe"),
    OUTLINED("outlined", "isoutlined outline"),
    MASTER("master", ""),
    MEMBERS("members", ""),
    MESSAGES("messages", ""),
    CONSOLE_IDS("consoleIds", "");

    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]");

    private final String field;
    private final String headers;

    Column(String field, String others) {
        this.field = field;
        this.headers = " " + field.toLowerCase(Locale.ROOT) + " " + others + " ";
    }

    /** Case, spaces and punctuation do not count. */
    static Optional<Column> headed(String cell) {
        String header = NOT_LETTERS.matcher(cell).replaceAll("").toLowerCase(Locale.ROOT);
        return header.isEmpty()
                ? Optional.empty()
                : Arrays.stream(values())
                        .filter(column -> column.headers.contains(" " + header + " "))
                        .findFirst();
    }

    static String csvRow(Function<Column, String> cell) {
        return Csv.row(Arrays.stream(values()).map(cell).toList());
    }

    /** Its name in the API, and its header in an export. */
    String field() {
        return field;
    }

    /** Puts a cell that is not empty among the fields, as the API takes it. {@link Cells#members} reads members. */
    void read(String cell, boolean decimalCommas, ObjectNode fields) {
        switch (this) {
            case TYPE -> fields.put(field, WireNames.of(TypeName.parse(cell)));
            case NUMBER, CUE -> fields.put(field, Cells.number(field, cell, decimalCommas));
            case COLOR -> fields.put(field, Look.color(cell));
            case OUTLINED -> fields.put(field, Cells.flag(field, cell));
            case MASTER -> fields.put(field, new BigDecimal(Cells.number(field, cell, decimalCommas)));
            case MESSAGES -> fields.set(field, Cells.json(field, cell));
            case CONSOLE_IDS -> Pattern.compile("[;\\s]+").splitAsStream(cell).forEach(fields.putArray(field)::add);
            default -> fields.put(field, Csv.unguarded(cell));
        }
    }

    /** So that importing it changes nothing. The map holds at least this object's members. */
    String write(ShowObject.View object, Map<UUID, ShowObject> byId) {
        return switch (this) {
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
