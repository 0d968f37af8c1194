package dev.showboard.sync.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Input;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a show file an entry at a time: as one JSON tree, the largest would not fit the heap. */
public final class ShowFileReader {
    // Without the limit on tokens that ordinary requests have.
    private static final JsonFactory STREAMS = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(32)
                    .maxStringLength(10_000)
                    .maxNameLength(200)
                    .build())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    private static final int MAX_ENTRY_CHARS = 500_000;
    private static final int MAX_CONSOLES = 100;
    private static final int MAX_ENTRIES = 100_000;

    private final JsonParser json;

    @FunctionalInterface
    private interface Entry<T> {
        T read() throws IOException;
    }

    private ShowFileReader(JsonParser json) {
        this.json = json;
    }

    public static ShowFile read(Supplier<InputStream> file) {
        try (JsonParser first = STREAMS.createParser(file.get());
                JsonParser second = STREAMS.createParser(file.get())) {
            // A newer file's entries may look different, so its version is judged first, wherever it stands.
            new ShowFileReader(first).checkVersion();
            ShowFile show = new ShowFileReader(second).show();
            References.check(show);
            return show;
        } catch (JsonEOFException e) {
            throw ShowFile.unreadable("The file is cut short.");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw ShowFile.unreadable("The file is cut short, or is not valid JSON" + where + ".");
        } catch (IOException e) {
            throw ShowFile.unreadable("The file is not JSON in UTF-8.");
        } catch (Problem problem) {
            throw ShowFile.unreadable(problem.detail());
        }
    }

    private void checkVersion() throws IOException {
        String format = "";
        String version = "";
        if (json.nextToken() == JsonToken.START_OBJECT) {
            for (String field = nextField(); field != null; field = nextField()) {
                if (field.equals("format")) {
                    format = json.getText();
                } else if (field.equals("version")) {
                    version = json.getText();
                }
                json.skipChildren();
            }
        }
        if (!format.equals(ShowFile.FORMAT) || !version.matches("[1-9][0-9]{0,17}") || json.nextToken() != null) {
            throw fault("This is not a Showboard show file, which is one JSON object with a format and a version.");
        }
        if (Long.parseLong(version) > ShowFile.VERSION) {
            throw fault("The file is version " + version + ", from a newer Showboard; this one reads up to version "
                    + ShowFile.VERSION + ". Update it first.");
        }
    }

    private ShowFile show() throws IOException {
        String name = null;
        List<ShowFile.Console> consoles = null;
        List<ShowFile.ShowObject> objects = null;
        List<ShowFile.Board> boards = null;
        json.nextToken();
        for (String field = nextField(); field != null; field = nextField()) {
            switch (field) {
                case "show" -> name = entry().required("name").name();
                case "consoles" -> consoles = list(field, MAX_CONSOLES, () -> Entries.console(entry()));
                case "objects" -> objects = list(field, MAX_ENTRIES, () -> Entries.object(entry()));
                case "boards" -> boards = list(field, MAX_ENTRIES, this::board);
                default -> json.skipChildren();
            }
        }
        return new ShowFile(
                ShowFile.FORMAT,
                ShowFile.VERSION,
                new ShowFile.Show(required("show", name)),
                required("consoles", consoles),
                required("objects", objects),
                required("boards", boards));
    }

    private ShowFile.Board board() throws IOException {
        requireObject();
        Map<String, String> fields = new HashMap<>();
        List<ShowFile.Item> items = null;
        for (String field = nextField(); field != null; field = nextField()) {
            switch (field) {
                case "items" -> items = list(field, MAX_ENTRIES, () -> Entries.item(entry()));
                case "name", "minItemSize", "viewport" -> fields.put(field, "\"" + field + "\":" + value());
                default -> json.skipChildren();
            }
        }
        return Entries.board(Input.parse("{" + String.join(",", fields.values()) + "}"), required("items", items));
    }

    private <T> List<T> list(String name, int limit, Entry<T> entry) throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            throw Problem.invalid(name, "must be an array");
        }
        List<T> entries = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (entries.size() == limit) {
                throw Problem.invalid(name, "has more than " + limit + " entries");
            }
            try {
                entries.add(entry.read());
            } catch (Problem problem) {
                throw fault(name + "[" + entries.size() + "]: " + problem.detail());
            }
        }
        return entries;
    }

    private Input entry() throws IOException {
        requireObject();
        return Input.parse(value());
    }

    private String value() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = STREAMS.createGenerator(text)) {
            int depth = 0;
            do {
                copy.copyCurrentEventExact(json);
                JsonToken token = json.currentToken();
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (text.getBuffer().length() > MAX_ENTRY_CHARS) {
                    throw fault("It is far longer than any entry can be.");
                }
            } while (depth > 0 && json.nextToken() != null);
        } catch (NumberFormatException e) {
            throw fault("It has a number that is far too large.");
        }
        return text.toString();
    }

    /** Leaves the parser on the field's value. */
    private @Nullable String nextField() throws IOException {
        String field = json.nextFieldName();
        if (field != null) {
            json.nextToken();
        }
        return field;
    }

    private void requireObject() {
        if (!json.isExpectedStartObjectToken()) {
            throw fault("A JSON object is expected.");
        }
    }

    private static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw Problem.invalid(field, "is missing");
        }
        return value;
    }

    private static Problem fault(String cause) {
        return ErrorCode.INVALID.because(cause);
    }
}
