package dev.showboard.board.thumbnails;

import static java.util.Objects.requireNonNull;

import dev.showboard.board.boards.Board;
import dev.showboard.board.boards.LargeBoards;
import dev.showboard.board.items.Item;
import dev.showboard.board.items.ItemSql;
import dev.showboard.board.shows.ObjectCopy;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/** Reads what a board's thumbnail shows, and has it drawn. */
@Singleton
class Thumbnails {
    private final Database database;
    private final LargeBoards large;

    Thumbnails(Database database, LargeBoards large) {
        this.large = large;
        this.database = database;
    }

    Uni<String> draw(UUID boardId) {
        return large.inTurn(
                boardId,
                () -> database.snapshot(tx -> Board.require(tx, boardId)
                                .chain(() -> ItemSql.on(tx, boardId))
                                .chain(items -> tiles(tx, items)))
                        .emitOn(Infrastructure.getDefaultWorkerPool())
                        .map(Thumbnail::of));
    }

    private static Uni<List<Thumbnail.Tile>> tiles(Transaction tx, List<Item> items) {
        return ObjectCopy.byId(tx, items.stream().map(Item::objectId).collect(Collectors.toSet()))
                .map(objects -> items.stream()
                        .map(item -> {
                            ObjectCopy object = requireNonNull(objects.get(item.objectId()));
                            return new Thumbnail.Tile(item.rect(), object.color(), object.isOutlined());
                        })
                        .toList());
    }
}
