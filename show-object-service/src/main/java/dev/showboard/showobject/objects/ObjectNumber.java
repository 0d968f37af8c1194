package dev.showboard.showobject.objects;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Field;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** An object's or a cue's number: a positive decimal of up to five digits and four decimals, never a float. */
public record ObjectNumber(BigDecimal value) {
    private static final Pattern DIGITS = Pattern.compile("[0-9]{1,20}(\\.[0-9]{0,20})?|\\.[0-9]{1,20}");
    private static final BigDecimal CEILING = BigDecimal.valueOf(100_000);
    private static final String RULE =
            "must be a positive number of up to five digits and four decimals, such as 12 or 2.5";

    public ObjectNumber {
        if (!fits(value)) {
            throw new IllegalArgumentException("A number " + RULE);
        }
        value = new BigDecimal(value.stripTrailingZeros().toPlainString());
    }

    /** As text or as a JSON number. */
    @JsonCreator
    static ObjectNumber from(Field field) {
        return field.isNumber() ? of(field.path(), field.decimal()) : parse(field.path(), field.text());
    }

    public static ObjectNumber parse(String field, String text) {
        if (!DIGITS.matcher(text.strip()).matches()) {
            throw Problem.invalid(field, RULE);
        }
        return of(field, new BigDecimal(text.strip()));
    }

    static ObjectNumber of(String field, BigDecimal value) {
        if (!fits(value)) {
            throw Problem.invalid(field, RULE);
        }
        return new ObjectNumber(value);
    }

    @Override
    public String toString() {
        return value.toPlainString();
    }

    private static boolean fits(BigDecimal value) {
        return value.signum() > 0
                && value.compareTo(CEILING) < 0
                && value.stripTrailingZeros().scale() <= 4;
    }
}
