package dev.showboard.common.async;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** Cuts a list into pieces small enough for one statement or one event. */
public final class Chunks {
    private Chunks() {}

    public static <T> List<List<T>> of(List<T> elements, int size) {
        return byWeight(elements, size, element -> 1);
    }

    /** No piece weighs more than that, unless it is a single element. */
    public static <T> List<List<T>> byWeight(List<T> elements, long most, ToLongFunction<T> weight) {
        List<List<T>> chunks = new ArrayList<>();
        int start = 0;
        long sum = 0;
        for (int i = 0; i < elements.size(); i++) {
            long next = weight.applyAsLong(elements.get(i));
            if (i > start && sum + next > most) {
                chunks.add(elements.subList(start, i));
                start = i;
                sum = 0;
            }
            sum += next;
        }
        if (start < elements.size()) {
            chunks.add(elements.subList(start, elements.size()));
        }
        return chunks;
    }
}
