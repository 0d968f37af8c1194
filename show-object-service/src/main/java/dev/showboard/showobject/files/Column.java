package dev.showboard.showobject.objects;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The columns of a table of objects, in the order of an export, with the other headers that mean each. */
enum Column {
    TYPE("type", "objtype", "objecttype", "kind", "typ"),
    NUMBER("number", "objnumber", "objectnumber", "no", "nr", "num", "nummer"),
    CUE("cue", "cuenumber", "cueno"),
    NAME("name", "objname", "objectname", "label"),
    COLOR("color", "colour", "objcolor", "objcolour", "farbe"),
    OUTLINED("outlined", "isoutlined", "outline"),
    MASTER("master"),
    MEMBERS("members"),
    MESSAGES("messages"),
    CONSOLE_IDS("consoleIds");

    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]");

    private final String field;
    private final String headers;

    Column(String field, String... others) {
        this.field = field;
        this.headers = " " + field.toLowerCase(Locale.ROOT) + " " + String.join(" ", others) + " ";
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

    /** Its name in the API, and its header in an export. */
    String field() {
        return field;
    }
}
