package dev.showboard.common.json;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A field of a PATCH: left out to keep what is stored, null to clear it, or a new value. */
public record Patch<T>(boolean isGiven, @Nullable T value) {
    public static <T> Patch<T> absent() {
        return new Patch<>(false, null);
    }

    public static <T> Patch<T> to(@Nullable T value) {
        return new Patch<>(true, value);
    }

    public <U> Patch<U> map(Function<T, U> change) {
        return new Patch<>(isGiven, value == null ? null : change.apply(value));
    }

    public T applyTo(T kept, T cleared) {
        return !isGiven ? kept : value == null ? cleared : value;
    }

    public @Nullable T applyTo(@Nullable T kept) {
        return isGiven ? value : kept;
    }
}
