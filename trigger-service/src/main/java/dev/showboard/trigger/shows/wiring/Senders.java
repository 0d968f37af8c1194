package dev.showboard.trigger.shows.wiring;

import dev.showboard.trigger.shows.consoles.Console;
import java.util.List;
import java.util.function.Predicate;

/** The rule for which console a packet on a feedback port comes from. */
final class Senders {
    private Senders() {}

    /**
     * {@code atHost} are the consoles at the sender's address that report to that port. Empty when it could be either of
     * two desks: a desk that is not heard is a smaller fault than one that is believed for another.
     */
    static List<Console> among(List<Console> atHost, int senderPort) {
        List<Console> byPort = having(atHost, console -> console.port() == senderPort);
        if (!byPort.isEmpty()) {
            return byPort;
        }
        // A simulator reports from its own port.
        List<Console> real = having(atHost, console -> !console.virtual());
        if (isOneDesk(real)) {
            return real;
        }
        // A console that is switched off in another show must not deafen the one in use.
        List<Console> inUse = having(
                real,
                console -> real.stream()
                        .anyMatch(other -> other.enabled() && other.showId().equals(console.showId())));
        return isOneDesk(inUse) ? inUse : List.of();
    }

    private static boolean isOneDesk(List<Console> consoles) {
        return consoles.stream().map(Console::port).distinct().count() == 1;
    }

    private static List<Console> having(List<Console> consoles, Predicate<Console> condition) {
        return consoles.stream().filter(condition).toList();
    }
}
