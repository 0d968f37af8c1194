package dev.showboard.sync.records;

import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.json.Json;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Holds back the parts of a large board change, so that devices see it only when whole. */
final class Parts {
    private Parts() {}

    /** All of the change's parts if this was the last one missing, and otherwise none. The show must be locked. */
    static Uni<List<BoardChanged>> whenWhole(Transaction tx, BoardChanged part) {
        if (part.parts() == 1) {
            return Uni.createFrom().item(List.of(part));
        }
        return new RecordQueries_(tx.session())
                .partNumbers(part.showId(), part.revision())
                .chain(held -> held.contains(part.part())
                        ? Uni.createFrom().item(held.size())
                        : tx.insert(PendingPart.of(part)).replaceWith(held.size() + 1))
                .chain(held ->
                        held < part.parts() ? Uni.createFrom().item(List.<BoardChanged>of()) : release(tx, part));
    }

    private static Uni<List<BoardChanged>> release(Transaction tx, BoardChanged part) {
        return new RecordQueries_(tx.session())
                .partEvents(part.showId(), part.revision())
                .call(() -> new RecordQueries_(tx.session()).deleteParts(part.showId(), part.revision()))
                .map(events -> events.stream()
                        .map(event -> Json.read(event, BoardChanged.class))
                        .toList());
    }
}
