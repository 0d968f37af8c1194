package dev.showboard.common.drivers.hog;

import dev.showboard.common.drivers.OscMessage;
import java.util.List;

/** The messages that one tap sends to one console. */
public sealed interface HogCommand {
    List<OscMessage> messages();

    /** Messages that stand alone, and so go out at once. */
    record Direct(List<OscMessage> messages) implements HogCommand {}

    /** Key presses, which mean something only if nothing comes between them. */
    record Keys(List<OscMessage> messages) implements HogCommand {
        public static final String PREFIX = "/hog/hardware/";

        /** What lets go of every key, should the sequence break off. */
        public List<OscMessage> releases() {
            return messages.stream()
                    .map(OscMessage::address)
                    .filter(address -> address.startsWith(PREFIX))
                    .distinct()
                    .map(address -> OscMessage.of(address, 0f))
                    .toList();
        }
    }
}
