package dev.showboard.common.events;

import static java.util.Objects.requireNonNull;

import java.util.UUID;

/**
 * A service's copy of a show may lack a change, so the owners are to publish that show again. The nil id asks for the
 * revocations.
 */
public record RepairWanted(UUID showId) implements Event {
    public RepairWanted {
        requireNonNull(showId);
    }
}
