package dev.showboard.showobject.objects;

import dev.showboard.common.events.OwnMessage;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import java.util.List;
import java.util.UUID;

/** The messages that an object sends in place of its driver's, and the consoles that it is aimed at. Both may be empty. */
record Output(List<OwnMessage> messages, List<UUID> consoleIds) {
    static final Output DEFAULT = new Output(List.of(), List.of());
    private static final int MAX_MESSAGES = 20;
    private static final int MAX_CONSOLES = 100;

    Output patched(Input input) {
        return new Output(
                input.patched(
                        "messages",
                        field -> field.list(MAX_MESSAGES).stream()
                                .map(Field::object)
                                .map(OwnMessage::from)
                                .toList(),
                        messages,
                        List.of()),
                input.patched(
                        "consoleIds",
                        field -> field.list(MAX_CONSOLES).stream()
                                .map(Field::id)
                                .distinct()
                                .toList(),
                        consoleIds,
                        List.of()));
    }
}
