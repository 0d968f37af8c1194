package dev.showboard.sync.records;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.OwnMessage;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.json.Json;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A record's new state, or its tombstone when {@code data} is null. */
@RegisterForReflection
record RecordWrite(
        Kind kind,
        UUID id,
        @Nullable UUID boardId,
        long version,
        @Nullable String data) {
    enum Kind {
        SHOW,
        OBJECT,
        BOARD,
        ITEM
    }

    private record ShowData(UUID id, String name, boolean locked, long version) {}

    /** A field that is added to the event reaches devices unnamed. Those after it are named to keep their order. */
    private record ObjectData(
            UUID id,

            @JsonUnwrapped
            @JsonIgnoreProperties({"objectId", "commandVersion", "members", "messages", "consoleIds", "version"})
            ShowObjectChanged object,

            List<UUID> members,
            List<OwnMessage> messages,
            List<UUID> consoleIds,
            long version) {}

    private record BoardData(UUID id, UUID showId, String name, long version, int minItemSize) {}

    private record ItemData(@JsonUnwrapped BoardChanged.Item item, UUID boardId) {}

    static RecordWrite of(ShowChanged show) {
        ShowData data = new ShowData(show.showId(), show.name(), show.locked(), show.version());
        return new RecordWrite(Kind.SHOW, show.showId(), null, show.version(), Json.write(data));
    }

    static RecordWrite of(ShowObjectChanged object) {
        List<UUID> members = object.members().stream()
                .map(ShowObjectChanged.Member::objectId)
                .toList();
        ObjectData data = new ObjectData(
                object.objectId(), object, members, object.messages(), object.consoleIds(), object.version());
        return new RecordWrite(Kind.OBJECT, object.objectId(), null, object.version(), Json.write(data));
    }

    /** Objects and boards never come back, so nothing outranks their tombstones. */
    static RecordWrite gone(Kind kind, UUID id) {
        return new RecordWrite(kind, id, null, Long.MAX_VALUE, null);
    }

    static List<RecordWrite> of(BoardChanged board) {
        UUID boardId = board.boardId();
        BoardData data = new BoardData(boardId, board.showId(), board.name(), board.version(), board.minItemSize());
        List<RecordWrite> writes = new ArrayList<>();
        writes.add(new RecordWrite(Kind.BOARD, boardId, null, board.revision(), Json.write(data)));
        for (BoardChanged.Item item : board.items()) {
            writes.add(new RecordWrite(
                    Kind.ITEM, item.id(), boardId, board.revision(), Json.write(new ItemData(item, boardId))));
        }
        for (UUID id : board.removedItemIds()) {
            writes.add(new RecordWrite(Kind.ITEM, id, boardId, board.revision(), null));
        }
        return writes;
    }
}
