package dev.showboard.board.boards;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.showboard.common.events.BoardChanged.Item;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One board as the API gives it: the fields of its summary, and its items. A list gives only summaries. */
public record BoardView(@JsonUnwrapped Summary summary, List<Item> items) {
    public record Summary(
            UUID id, UUID showId, String name, long version, int minItemSize, Viewport.@Nullable View viewport) {
        public Summary(Board of, @Nullable Viewport last) {
            this(of.id, of.showId, of.name, of.version, of.minItemSize, last == null ? null : last.view());
        }
    }
}
