package dev.showboard.board.boards;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Name;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** A board as stored, without its items. */
@Entity
@Table(name = "boards")
public class Board {
    static final int MAX_ITEMS = 100_000;

    @Id
    UUID id;

    UUID showId;
    String name;
    String nameKey;
    long version;
    int minItemSize;
    int itemCount;

    static Board create(UUID showId, Name name, int minItemSize) {
        Board board = new Board();
        board.id = UUID.randomUUID();
        board.showId = showId;
        board.minItemSize = minItemSize;
        board.rename(name.text());
        return board;
    }

    public static Problem notFound() {
        return Problem.notFound("board");
    }

    public UUID id() {
        return id;
    }

    public long version() {
        return version;
    }

    public int minItemSize() {
        return minItemSize;
    }

    public void countItems(int growth) {
        if (itemCount + growth > MAX_ITEMS) {
            throw ErrorCode.TOO_LARGE.because("A board holds at most " + MAX_ITEMS + " tiles.");
        }
        itemCount += growth;
    }

    void rename(String newName) {
        name = newName;
        nameKey = NameKey.of(newName);
    }
}
