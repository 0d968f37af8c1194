package dev.showboard.board.geometry;

/** Whole grid units; {@code x} and {@code y} are the top-left corner, and {@code y} grows downward. */
public record GridRect(int x, int y, int width, int height) {
    public static final int LIMIT = 1_000_000_000;

    public GridRect {
        if (width < 1
                || height < 1
                || width > LIMIT
                || height > LIMIT
                || x < -LIMIT
                || x > LIMIT
                || y < -LIMIT
                || y > LIMIT) {
            throw new IllegalArgumentException(
                    "Not a rectangle on the grid: %s,%s %sx%s".formatted(x, y, width, height));
        }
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
