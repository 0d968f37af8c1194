package dev.showboard.board.boards;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.showboard.board.geometry.GridRect;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Within;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** The last view that anyone used on a board. Pan is the grid point at the screen's centre. */
@Entity
@Table(name = "viewports")
class Viewport {
    // Items reach twice the coordinate limit, and a view may show all of them.
    static final long MAX_PAN = 2L * GridRect.LIMIT;

    @Id
    UUID boardId;

    @Column(name = "pan_x")
    double panX;

    @Column(name = "pan_y")
    double panY;

    double zoom;

    public record View(
            @Within(min = -MAX_PAN, max = MAX_PAN) double panX,
            @Within(min = -MAX_PAN, max = MAX_PAN) double panY,
            Zoom zoom) {}

    public record Zoom(@JsonValue double factor) {
        @JsonCreator
        static Zoom from(Field field) {
            return new Zoom(field.decimal(1e-12, 1e6));
        }
    }

    View view() {
        return new View(panX, panY, new Zoom(zoom));
    }
}
