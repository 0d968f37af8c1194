package dev.showboard.board.boards;

import dev.showboard.common.errors.Problem;
import java.text.Normalizer;
import java.util.Locale;

/** A board's name. Two are the same when they differ only in case, outer spaces or Unicode form. */
record NameKey(String text) {
    NameKey {
        text = text.strip();
        if (text.isEmpty()) {
            throw Problem.invalid("name", "must not be empty");
        }
    }

    /** Through lower, upper and lower case, so that ß, ẞ and SS meet, as do the Greek sigmas. */
    String key() {
        String folded =
                normal(text).toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
        return normal(folded).strip();
    }

    private static String normal(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }
}
