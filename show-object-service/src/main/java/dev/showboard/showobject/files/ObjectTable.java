package dev.showboard.showobject.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Json;
import dev.showboard.common.limits.Limit;
import dev.showboard.common.limits.Weights;
import dev.showboard.showobject.objects.Command;
import dev.showboard.showobject.objects.ObjectDraft;
import dev.showboard.showobject.shows.Show;
import dev.showboard.showobject.tables.Rows;
import dev.showboard.showobject.tables.Tables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Collects the objects of a file, and what is wrong with its rows. */
final class ObjectTable implements Rows {
    private static final int MAX_FAULTS = 10;
    private static final int MAX_NOTES = 10;
    private static final int HEADER_WITHIN_ROWS = 100;
    private static final long MAX_CHARS = 60L << 20;

    private final Map<String, ImportedRow> objects = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<String> faults = new ArrayList<>();
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private List<String> header = List.of();
    private String place = "";
    private boolean decimalCommas;
    private int rowsAboveHeader;
    private boolean anyHeader;
    private long chars;
    private long bytes;

    private ObjectTable() {}

    /** Blocks. It fails unless every row is good. */
    static ObjectTable read(byte[] file, boolean withCues) {
        ObjectTable table = new ObjectTable();
        Tables.read(file, withCues, table);
        if (!table.anyHeader) {
            throw ErrorCode.UNREADABLE_FILE.because(
                    "No row has the headers “type” and “number”. Put them above the objects, with name, color and outlined if you have those.");
        }
        if (!table.faults.isEmpty()) {
            throw table.refusal("");
        }
        return table;
    }

    Collection<ImportedRow> objects() {
        return objects.values();
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public boolean isHeader(List<String> cells) {
        List<Column> found =
                cells.stream().flatMap(cell -> Column.headed(cell).stream()).toList();
        return found.contains(Column.TYPE) && found.contains(Column.NUMBER);
    }

    @Override
    public void startTable(String newPlace, boolean hasDecimalCommas) {
        place = newPlace;
        decimalCommas = hasDecimalCommas;
        rowsAboveHeader = 0;
        columns.clear();
    }

    @Override
    public void note(String text) {
        if (notes.size() < MAX_NOTES) {
            notes.add(text);
        }
    }

    @Override
    public void add(int number, List<String> cells) {
        if (cells.stream().allMatch(cell -> Cells.trim(cell).isEmpty())) {
            return;
        }
        String row = place + " " + number;
        if (columns.isEmpty()) {
            if (rowsAboveHeader++ < HEADER_WITHIN_ROWS && isHeader(cells)) {
                readHeader(row, cells);
            } else if (rowsAboveHeader == 1) {
                note(row + " has no header above it, and is left out with any such rows after it.");
            }
        } else if (!cells.equals(header)) {
            try {
                keep(readRow(row, cells));
            } catch (Problem problem) {
                fault(row, problem.detail());
            }
            // Whatever the show holds now, it would hold all of these. So the rest need not be read.
            Limit.OBJECT_BYTES.requireForShow(bytes, 0);
            if (objects.size() > Show.MAX_OBJECTS || chars > MAX_CHARS) {
                throw ErrorCode.TOO_LARGE.because(
                        "The file holds too much. A show has at most " + Show.MAX_OBJECTS + " objects.");
            }
        }
    }

    private void readHeader(String row, List<String> cells) {
        anyHeader = true;
        header = cells;
        for (int i = 0; i < cells.size(); i++) {
            Column column = Column.headed(cells.get(i)).orElse(null);
            if (column == null && !cells.get(i).isBlank()) {
                note("The column " + quoted(cells.get(i)) + " is ignored.");
            } else if (column != null && columns.putIfAbsent(column, i) != null) {
                fault(row, "two columns give the " + column.field() + ". Remove or rename one.");
            }
        }
    }

    private ImportedRow readRow(String row, List<String> cells) {
        // In a workbook a cell is where it is; in text, an unquoted delimiter shifts all that follows.
        if (place.equals("Row") && cells.stream().skip(header.size()).anyMatch(cell -> !cell.isBlank())) {
            throw ErrorCode.INVALID.because(
                    "it has more cells than the header. Put quotation marks around a value that holds the separator.");
        }
        ObjectNode fields = Json.object();
        List<String> members = null;
        for (Map.Entry<Column, Integer> entry : columns.entrySet()) {
            Column column = entry.getKey();
            String cell = entry.getValue() < cells.size() ? cells.get(entry.getValue()) : "";
            if (cell.startsWith(UNUSABLE)) {
                throw Problem.invalid(column.field(), "holds " + cell.substring(1));
            }
            cell = Cells.trim(cell);
            try {
                if (column == Column.MEMBERS) {
                    members = cell.isEmpty() ? List.of() : Cells.members(cell);
                } else if (cell.isEmpty()) {
                    fields.putNull(column.field());
                } else {
                    column.read(cell, decimalCommas, fields);
                }
            } catch (Problem problem) {
                throw ErrorCode.INVALID.because(problem.detail() + " It is " + quoted(cell) + ".");
            }
            chars += cell.length();
        }
        String json = Json.write(fields);
        ObjectDraft draft = Input.parse(json).as(ObjectDraft.New.class).draft();
        Command command = draft.command();
        String label = command.label();
        if (!objects.containsKey(label)) {
            int consoles = command.consoleIds().size();
            bytes += Weights.ofObject(draft.look().name(), members == null ? 0 : members.size(), consoles)
                    + Weights.ofMessages(command.messages());
        }
        return new ImportedRow(row, label, json, members);
    }

    private void keep(ImportedRow row) {
        ImportedRow twin = objects.putIfAbsent(row.label(), row);
        if (twin != null && !(twin.fields().equals(row.fields()) && Objects.equals(twin.members(), row.members()))) {
            throw ErrorCode.INVALID.because(
                    row.label() + " is there twice, with other values (" + twin.place() + "). Remove one.");
        }
    }

    private void fault(String row, String cause) {
        if (faults.size() == MAX_FAULTS) {
            throw refusal("More rows are wrong. ");
        }
        faults.add(row + ": " + cause);
    }

    private Problem refusal(String more) {
        return ErrorCode.UNREADABLE_FILE.because(String.join("\n", faults) + "\n" + more + "Nothing was imported.");
    }

    private static String quoted(String cell) {
        boolean isLong = cell.codePointCount(0, cell.length()) > 40;
        return "“" + (isLong ? cell.substring(0, cell.offsetByCodePoints(0, 40)) + "…" : cell) + "”";
    }
}
