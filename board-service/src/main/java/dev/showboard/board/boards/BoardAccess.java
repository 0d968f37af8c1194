package dev.showboard.board.boards;

import dev.showboard.common.access.Device;
import dev.showboard.common.database.Database;
import dev.showboard.common.json.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Keeps a device that is restricted to a show or to boards away from the others. */
@Singleton
public class BoardAccess {
    private final Database database;

    BoardAccess(Database database) {
        this.database = database;
    }

    /** Gives the id of the board that a path names. */
    public Uni<UUID> check(Device device, String inPath) {
        UUID id = Ids.inPath("board", inPath);
        if (!device.seesBoard(id)) {
            throw Device.heldToBoards();
        }
        if (device.showId() == null || !device.boardIds().isEmpty()) {
            return Uni.createFrom().item(id);
        }
        return database.transaction(tx -> tx.require(Board.class, id, Board::notFound))
                .invoke(board -> device.requireShow(board.showId))
                .replaceWith(id);
    }
}
