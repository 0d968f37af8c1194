package dev.showboard.common.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object from a client. Nothing is coerced, and each complaint names its field. */
public final class Input {
    private final JsonNode node;
    private final String prefix;

    Input(JsonNode node, String prefix) {
        this.node = node;
        this.prefix = prefix;
    }

    public static Input parse(String json) {
        return parse(json.getBytes(StandardCharsets.UTF_8));
    }

    public static Input parse(byte @Nullable [] body) {
        JsonNode root = body == null ? null : readTree(body);
        if (root == null || !root.isObject()) {
            throw ErrorCode.MALFORMED.because("The body must be a JSON object.");
        }
        return new Input(root, "");
    }

    private static JsonNode readTree(byte[] body) {
        try {
            return Json.MAPPER.readTree(body);
        } catch (StreamConstraintsException e) {
            if (String.valueOf(e.getMessage()).startsWith("Token count")) {
                throw ErrorCode.TOO_LARGE.because("The body holds more values than any request needs.");
            }
            throw ErrorCode.MALFORMED.because("The body is nested too deeply, or a value in it is too long.");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw ErrorCode.MALFORMED.because("The body is not valid JSON" + where + ".");
        } catch (IOException | NumberFormatException e) {
            throw ErrorCode.MALFORMED.because("The body is not valid JSON in UTF-8.");
        }
    }

    /** See {@link Binding}. */
    public <T> T as(Class<T> type) {
        return new Field(prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1), node).as(type);
    }

    /** Whether the field is named at all, even as null. */
    public boolean has(String field) {
        return node.has(field);
    }

    public Field required(String field) {
        return optional(field).orElseThrow(() -> Problem.invalid(prefix + field, "is required"));
    }

    /** Empty when the field is absent or null. */
    public Optional<Field> optional(String field) {
        JsonNode value = node.get(field);
        return value == null || value.isNull() ? Optional.empty() : Optional.of(new Field(prefix + field, value));
    }

    /** For a change to an optional field: {@code kept} when absent, {@code cleared} when null. */
    public <T> T patched(String field, Function<Field, T> read, T kept, T cleared) {
        return has(field) ? optional(field).map(read).orElse(cleared) : kept;
    }

    /** For a change to a field that cannot be cleared: empty when absent, refused when null. */
    public Optional<Field> change(String field) {
        return has(field) ? Optional.of(required(field)) : Optional.empty();
    }
}
