package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.OwnMessage;
import dev.showboard.common.events.ShowObjectChanged;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** Objects that count for about 95 kB each. */
final class Heavy {
    private static final List<OwnMessage> MESSAGES = Collections.nCopies(
            20, new OwnMessage("/heavy", Collections.nCopies(16, new OwnMessage.Argument("s", "x".repeat(200)))));

    private Heavy() {}

    static List<ShowObjectChanged> macros(UUID showId, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new ShowObjectChanged(
                        showId,
                        UUID.randomUUID(),
                        1,
                        1,
                        ObjectType.MACRO,
                        Integer.toString(number),
                        null,
                        "",
                        "red",
                        false,
                        null,
                        List.of(),
                        MESSAGES,
                        List.of()))
                .toList();
    }
}
