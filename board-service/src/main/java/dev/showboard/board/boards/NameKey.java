package dev.showboard.board.boards;

import java.text.Normalizer;
import java.util.Locale;

/** Two boards' names are the same when they differ only in case, outer spaces or Unicode form. */
final class NameKey {
    private NameKey() {}

    /** Through lower, upper and lower case, so that ß, ẞ and SS meet, as do the Greek sigmas. */
    static String of(String name) {
        String folded =
                normal(name).toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
        return normal(folded).strip();
    }

    private static String normal(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }
}
