package dev.showboard.common.text;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Names a download after something that a person named. */
public final class Downloads {
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int MAX_LENGTH = 60;

    private Downloads() {}

    /** A Content-Disposition header. Only letters and digits of the name are kept; the ending is trusted. */
    public static String attachment(String name, String ending) {
        String words = UNSAFE.matcher(name).replaceAll(" ").strip();
        int letters = Math.min(MAX_LENGTH, words.codePointCount(0, words.length()));
        String stem = words.isEmpty() ? "Show" : words.substring(0, words.offsetByCodePoints(0, letters));
        return "attachment; filename*=UTF-8''"
                + URLEncoder.encode(stem + ending, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
