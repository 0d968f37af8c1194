package dev.showboard.board.thumbnails;

import dev.showboard.board.geometry.GridRect;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws a board's tiles as a 4:3 SVG. It holds no text, so nothing that a user typed reaches it. */
final class Thumbnail {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 300;
    private static final double MARGIN = 14;
    private static final double LARGEST_UNIT = 28;
    private static final int MOST_DETAILED_TILES = 1_000;
    private static final Pattern HEX = Pattern.compile("#[0-9a-f]{6}");
    private static final String GRAY = "#8b8d98";
    private static final Map<String, String> NAMED = Map.of(
            "red", "#e5484d", "green", "#30a46c", "blue", "#3e8bff", "yellow", "#f5d90a", "gray", GRAY, "orange",
            "#f76b15", "pink", "#e93d9c", "purple", "#8e4ec6");

    @RegisterForReflection
    public record Tile(GridRect rect, String color, boolean outlined) {
        public Tile(int x, int y, int width, int height, String color, boolean outlined) {
            this(new GridRect(x, y, width, height), color, outlined);
        }

        String hex() {
            return HEX.matcher(color).matches() ? color : NAMED.getOrDefault(color, GRAY);
        }
    }

    private final double unit;
    private final double originX;
    private final double originY;

    private Thumbnail(List<Tile> tiles) {
        double left = tiles.stream().mapToInt(tile -> tile.rect().x()).min().orElse(0);
        double top = tiles.stream().mapToInt(tile -> tile.rect().y()).min().orElse(0);
        double width =
                tiles.stream().mapToInt(tile -> tile.rect().right()).max().orElse(1) - left;
        double height =
                tiles.stream().mapToInt(tile -> tile.rect().bottom()).max().orElse(1) - top;
        unit = Math.min(LARGEST_UNIT, Math.min((WIDTH - 2 * MARGIN) / width, (HEIGHT - 2 * MARGIN) / height));
        originX = (WIDTH - width * unit) / 2 - left * unit;
        originY = (HEIGHT - height * unit) / 2 - top * unit;
    }

    static String of(List<Tile> tiles) {
        Thumbnail fitted = new Thumbnail(tiles);
        Stream<String> shapes =
                tiles.size() <= MOST_DETAILED_TILES ? tiles.stream().map(fitted::rounded) : fitted.pathsByColor(tiles);
        String start = "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\">";
        return shapes.collect(Collectors.joining("", start, "</svg>"));
    }

    private String rounded(Tile tile) {
        GridRect rect = tile.rect();
        boolean hollow = tile.outlined() && unit >= 4;
        double inset = unit * 0.07 + (hollow ? 0.75 : 0);
        return "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"%s\" %s=\"%s\"/>"
                .formatted(
                        tenths(originX + rect.x() * unit + inset),
                        tenths(originY + rect.y() * unit + inset),
                        tenths(Math.max(1.5, rect.width() * unit - 2 * inset)),
                        tenths(Math.max(1.5, rect.height() * unit - 2 * inset)),
                        tenths(unit * 0.2),
                        hollow ? "fill=\"none\" stroke-width=\"1.5\" stroke" : "fill",
                        tile.hex());
    }

    private Stream<String> pathsByColor(List<Tile> tiles) {
        return tiles.stream()
                .collect(Collectors.groupingBy(
                        Tile::hex, Collectors.mapping(tile -> block(tile.rect()), Collectors.toSet())))
                .entrySet()
                .stream()
                .map(color ->
                        "<path fill=\"" + color.getKey() + "\" d=\"" + String.join("", color.getValue()) + "\"/>");
    }

    // In whole pixels, so that the many tiles which land on one spot become one block.
    private String block(GridRect rect) {
        long width = Math.max(1, Math.round((rect.width() - 0.2) * unit));
        long height = Math.max(1, Math.round((rect.height() - 0.2) * unit));
        return "M" + Math.round(originX + rect.x() * unit) + " " + Math.round(originY + rect.y() * unit) + "h" + width
                + "v" + height + "h-" + width + "z";
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}
