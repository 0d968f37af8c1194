package dev.showboard.common.drivers;

import java.util.List;

/**
 * What one intent sends to one console, and all that a link needs to know of it.
 *
 * @param gapMillis the pause after each message
 * @param cleanUp what must be sent if it is cut short, which is right however late it comes
 */
public record Transmission(List<OscMessage> messages, Order order, int gapMillis, List<OscMessage> cleanUp) {
    public enum Order {
        /** It waits only for a barrier, and may pass a sequence or fall between its messages. */
        AT_ONCE,
        /** Its messages mean something only if no other sequence comes between them. */
        SEQUENCE,
        /** It follows all that came before it, and all that comes later waits for its end. */
        BARRIER
    }

    public static Transmission atOnce(List<OscMessage> messages) {
        return new Transmission(messages, Order.AT_ONCE, 0, List.of());
    }
}
