package dev.showboard.common.json;

import dev.showboard.common.errors.Problem;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Enum constants travel in lower case with hyphens: {@code TOO_SMALL} is {@code too-small}. */
public final class WireNames {
    private static final Map<Enum<?>, String> NAMES = new ConcurrentHashMap<>();

    private WireNames() {}

    public static String of(Enum<?> constant) {
        return NAMES.computeIfAbsent(
                constant, first -> first.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String field, String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        for (E constant : type.getEnumConstants()) {
            if (of(constant).equals(wanted)) {
                return constant;
            }
        }
        String choices =
                Arrays.stream(type.getEnumConstants()).map(WireNames::of).collect(Collectors.joining(", "));
        throw Problem.invalid(field, "must be one of: " + choices);
    }
}
