package dev.showboard.board.geometry;

import dev.showboard.common.events.BoardChanged.Item;

/** Whole grid units; {@code x} and {@code y} are the top-left corner, and {@code y} grows downward. */
public record GridRect(int x, int y, int width, int height) {
    public static final int LIMIT = 1_000_000_000;

    public GridRect {
        boolean hasArea = Math.min(width, height) >= 1;
        if (!hasArea || Math.max(width, height) > LIMIT || Math.min(x, y) < -LIMIT || Math.max(x, y) > LIMIT) {
            throw new IllegalArgumentException(
                    "Not a rectangle on the grid: %s,%s %sx%s".formatted(x, y, width, height));
        }
    }

    public static GridRect of(Item item) {
        return new GridRect(item.x(), item.y(), item.width(), item.height());
    }

    public int right() {
        return x + width;
    }

    public int bottom() {
        return y + height;
    }

    /** Touching is not overlapping. */
    public boolean overlaps(GridRect other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }
}
