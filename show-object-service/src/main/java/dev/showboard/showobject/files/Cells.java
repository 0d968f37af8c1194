package dev.showboard.showobject.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Json;
import dev.showboard.showobject.objects.Command;
import dev.showboard.showobject.objects.ObjectNumber;
import dev.showboard.showobject.objects.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a cell as people and spreadsheets write it. */
final class Cells {
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[1-9][0-9]?([.,])[0-9]{3}");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("(?<=^[0-9]{1,2})[\\h'’](?=[0-9]{3}\\b)");
    private static final Pattern REFERENCE = Pattern.compile("(?i)(\\p{L}+)\\h+(\\S+)(?:\\h+cue\\h+(\\S+))?");
    private static final Set<String> YES = Set.of(
            "true", "1", "1.0", "1,0", "yes", "y", "x", "on", "wahr", "ja", "vrai", "oui", "verdadero", "vero", "waar");
    private static final Set<String> NO =
            Set.of("false", "0", "0.0", "0,0", "no", "n", "off", "falsch", "nein", "faux", "non", "falso", "onwaar");

    private Cells() {}

    /** Also of the no-break and zero-width spaces that pasted text brings. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    /** Gives it with a decimal point. A mark that the file's kind does not use for decimals may separate thousands. */
    static String number(String field, String cell, boolean decimalCommas) {
        Matcher doubtful = THOUSANDS_OR_DECIMALS.matcher(cell);
        if (doubtful.matches() && doubtful.group(1).equals(",") != decimalCommas) {
            throw Problem.invalid(
                    field,
                    "could have thousands or decimals; write %s or %s0"
                            .formatted(cell.replace(doubtful.group(1), ""), cell));
        }
        return ObjectNumber.parse(
                        field, SPACED_THOUSANDS.matcher(cell).replaceFirst("").replace(',', '.'))
                .toString();
    }

    static boolean flag(String field, String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw Problem.invalid(field, "must be true or false");
        }
        return YES.contains(word);
    }

    static JsonNode json(String field, String cell) {
        try {
            return Json.MAPPER.readTree(cell);
        } catch (JsonProcessingException | NumberFormatException e) {
            throw Problem.invalid(field, "must be JSON, as an export writes it");
        }
    }

    /** Turns "List 15 cue 2; scene 4.0" into the labels of those objects. */
    static List<String> members(String cell) {
        List<String> labels = new ArrayList<>();
        for (String member : cell.split(";", Command.MAX_MEMBERS)) {
            Matcher parts = REFERENCE.matcher(trim(member));
            if (!parts.matches()) {
                throw Problem.invalid(
                        "members",
                        "must be up to " + Command.MAX_MEMBERS + " objects, written like: list 15 cue 2; scene 4");
            }
            ObjectNumber cue = parts.group(3) == null ? null : ObjectNumber.parse("members", parts.group(3));
            labels.add(Command.plain(TypeName.parse(parts.group(1)), ObjectNumber.parse("members", parts.group(2)), cue)
                    .label());
        }
        return labels;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }
}
