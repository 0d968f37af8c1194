package dev.showboard.board.boards;

import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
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

    static Board create(UUID showId, NameKey name, int minItemSize) {
        Board board = new Board();
        board.id = UUID.randomUUID();
        board.showId = showId;
        board.minItemSize = minItemSize;
        board.rename(name);
        return board;
    }

    public static Uni<Board> require(Transaction tx, UUID id) {
        return tx.require(Board.class, id, () -> Problem.notFound("board"));
    }

    public static Uni<List<Board>> inShow(Transaction tx, UUID showId) {
        return tx.list(Board.class, "select * from boards where show_id = ?1 order by name_key", showId);
    }

    public UUID showId() {
        return showId;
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

    void rename(NameKey newName) {
        name = newName.text();
        nameKey = newName.key();
    }
}
