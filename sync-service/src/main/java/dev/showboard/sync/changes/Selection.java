package dev.showboard.sync.changes;

import dev.showboard.common.database.Transaction;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The records that one device has yet to get: those after its clock, on its boards if it is restricted to some. */
record Selection(UUID showId, Optional<Long> from, List<UUID> boardIds) {
    static final String RECORD = "'{\"kind\":\"' || kind || '\",\"id\":\"' || id || '\",\"data\":' || data || '}'";
    static final String TOMBSTONE = "'{\"kind\":\"' || kind || '\",\"id\":\"' || id || '\"}'";

    private static final String BOARDS = "any(cast(cast(?3 as text) as uuid[]))";
    private static final String SHOWN_OBJECTS =
            "select cast(cast(data as json) ->> 'objectId' as uuid) from records where board_id = " + BOARDS
                    + " and data is not null";

    // A device held to boards gets an object along with a tile that shows it, however old the object is.
    private static final String CHANGED_ON_BOARDS =
            """
            (clock > ?2 and (kind = 'show' or kind = 'board' and id = BOARDS or board_id = BOARDS)
                or kind = 'object' and (clock > ?2 and id in (SHOWN) or id in (SHOWN and clock > ?2)))""".replace("BOARDS", BOARDS).replace("SHOWN", SHOWN_OBJECTS);
    private static final String GONE_FROM_BOARDS = """
            case kind when 'item' then case when board_id = BOARDS then data is null else moved end
                when 'board' then data is null and id = BOARDS else data is null end""".replace("BOARDS", BOARDS);

    /** A condition on the table {@code records}, for {@link #values}. */
    String changed() {
        return "show_id = ?1 and data is not null and " + (boardIds.isEmpty() ? "clock > ?2" : CHANGED_ON_BOARDS);
    }

    /** The same, for tombstones. */
    String gone() {
        return "show_id = ?1 and clock > ?2 and " + (boardIds.isEmpty() ? "data is null" : GONE_FROM_BOARDS);
    }

    List<Object> values() {
        long clock = from.orElse(0L);
        return boardIds.isEmpty() ? List.of(showId, clock) : List.of(showId, clock, Transaction.array(boardIds));
    }
}
