package dev.showboard.common.drivers.hog;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** A Hog 4 holds a number as a float and prints six decimals of it, so cue 32.6 is reported as 32.599998. */
final class NoisyNumber {
    private static final int MOST_DECIMALS = 4;
    private static final double PRINTING_ERROR = 0.000001;

    private NoisyNumber() {}

    /** The shortest number that would be printed so. One that no float explains is rounded to three places. */
    static String meaning(String printed) {
        BigDecimal value = new BigDecimal(printed);
        if (value.scale() <= MOST_DECIMALS) {
            return plain(value);
        }
        double noise = Math.ulp(value.floatValue()) / 2.0 + PRINTING_ERROR;
        for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
            BigDecimal rounded = value.setScale(decimals, RoundingMode.HALF_UP);
            if (rounded.subtract(value).abs().doubleValue() <= noise) {
                return plain(rounded);
            }
        }
        return plain(value.setScale(3, RoundingMode.HALF_UP));
    }

    static String print(String number) {
        return number.contains(".") ? String.format(Locale.ROOT, "%.6f", Float.parseFloat(number)) : number;
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
