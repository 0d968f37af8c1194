package dev.showboard.common.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** One value of an {@link Input}, read as the type that the caller needs. */
public final class Field {
    public static final int MAX_NAME_LENGTH = 200;

    private final String path;
    private final JsonNode value;

    Field(String path, JsonNode value) {
        this.path = path;
        this.value = value;
    }

    /** Such as {@code ops[2].x}. */
    public String path() {
        return path;
    }

    JsonNode value() {
        return value;
    }

    /** See {@link Binding}. */
    public <T> T as(Class<T> type) {
        return Binding.bind(this, type);
    }

    public Problem invalid(String complaint) {
        return Problem.invalid(path, complaint);
    }

    public boolean isNumber() {
        return value.isNumber();
    }

    public String text() {
        if (!value.isTextual()) {
            throw invalid("must be text");
        }
        return value.textValue();
    }

    public String name() {
        String name = nameOrBlank();
        if (name.codePoints().allMatch(c -> isSpace(c) || Character.getType(c) == Character.FORMAT)) {
            throw invalid("must not be empty");
        }
        return name;
    }

    /** One line of text without its outer spaces. */
    public String nameOrBlank() {
        return oneLine(trim(text()));
    }

    /** One line of text, exactly as given. */
    public String line() {
        return oneLine(text());
    }

    private String oneLine(String name) {
        if (name.codePointCount(0, name.length()) > MAX_NAME_LENGTH) {
            throw invalid("must be at most " + MAX_NAME_LENGTH + " characters long");
        }
        if (name.codePoints().anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
            throw invalid("must be one line of text, without control characters");
        }
        return name;
    }

    public UUID id() {
        return Ids.parse(path, text());
    }

    public boolean bool() {
        if (!value.isBoolean()) {
            throw invalid("must be true or false");
        }
        return value.booleanValue();
    }

    public BigDecimal decimal() {
        if (!value.isNumber()) {
            throw invalid("must be a number");
        }
        return value.decimalValue();
    }

    public double decimal(double min, double max) {
        double number = decimal().doubleValue();
        if (number < min || number > max) {
            throw invalid("must be from " + plain(min) + " to " + plain(max));
        }
        return number;
    }

    public int whole(int min, int max) {
        return (int) wholeLong(min, max);
    }

    public long wholeLong(long min, long max) {
        if ((value.isInt() || value.isLong()) && value.longValue() >= min && value.longValue() <= max) {
            return value.longValue();
        }
        BigDecimal number = decimal();
        boolean inRange =
                number.compareTo(BigDecimal.valueOf(min)) >= 0 && number.compareTo(BigDecimal.valueOf(max)) <= 0;
        if (!inRange || number.stripTrailingZeros().scale() > 0) {
            throw invalid("must be a whole number from " + min + " to " + max);
        }
        return number.longValueExact();
    }

    public <E extends Enum<E>> E oneOf(Class<E> type) {
        return WireNames.parse(type, path, text());
    }

    public Input object() {
        if (!value.isObject()) {
            throw invalid("must be an object");
        }
        return new Input(value, path.isEmpty() ? "" : path + ".");
    }

    public List<Field> list(int maxSize) {
        if (!value.isArray()) {
            throw invalid("must be an array");
        }
        if (value.size() > maxSize) {
            throw ErrorCode.TOO_LARGE.because(
                    path + " has " + value.size() + " entries; the limit is " + maxSize + ".");
        }
        return IntStream.range(0, value.size())
                .mapToObj(i -> new Field(path + "[" + i + "]", value.get(i)))
                .toList();
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    // String.strip leaves no-break spaces, which pasted text often ends with.
    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
