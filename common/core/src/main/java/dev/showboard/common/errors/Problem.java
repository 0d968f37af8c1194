package dev.showboard.common.errors;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A refusal whose message a person can act on. It is an expected outcome, so it has no stack trace. */
public final class Problem extends RuntimeException {
    public static final String MEDIA_TYPE = "application/problem+json";

    private final ErrorCode code;
    private final String detail;
    private final @Nullable String field;

    Problem(ErrorCode code, String detail, @Nullable String field) {
        super(detail, null, false, false);
        this.code = code;
        this.detail = detail;
        this.field = field;
    }

    /** The complaint continues a sentence that starts with the field's name, such as "must be text". */
    public static Problem invalid(String field, String complaint) {
        return new Problem(ErrorCode.INVALID, field + " " + complaint + ".", field);
    }

    public static Problem notFound(String thing) {
        return ErrorCode.NOT_FOUND.because("There is no such " + thing + ". It may have been deleted.");
    }

    public static Problem unknownShow(UUID id) {
        return ErrorCode.UNKNOWN_SHOW.because("There is no show " + id + ". It may have been deleted.");
    }

    public static Problem unknownObject(UUID id) {
        return ErrorCode.UNKNOWN_OBJECT.because("The show has no object " + id + ". It may have been deleted.");
    }

    /** It names its field, so that a page can tell a badly set up proxy from a lack of rights. */
    public static Problem foreignOrigin(String detail) {
        return new Problem(ErrorCode.FORBIDDEN, detail, "Origin");
    }

    public static Problem locked() {
        return ErrorCode.LOCKED.because("The show is locked. An admin must unlock it before it can be edited.");
    }

    /** The same complaint, about a field of the object at that path. One that already says so stays as it is. */
    public Problem inside(String path) {
        boolean placed =
                field == null || path.isEmpty() || (field + ".").startsWith(path + ".") || field.startsWith(path + "[");
        return placed ? this : new Problem(code, path + "." + detail, path + "." + field);
    }

    public ErrorCode code() {
        return code;
    }

    public String detail() {
        return detail;
    }

    /** The RFC 9457 body. */
    public String toJson() {
        String name = code.name().toLowerCase(Locale.ROOT).replace('_', '-');
        ObjectNode body = JsonNodeFactory.instance
                .objectNode()
                .put("type", "urn:showboard:problem:" + name)
                .put("title", name.replace('-', ' '))
                .put("status", code.status())
                .put("code", name)
                .put("detail", detail);
        return (field == null ? body : body.put("field", field)).toString();
    }
}
