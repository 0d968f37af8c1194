package dev.showboard.common.intake;

import io.smallrye.mutiny.Uni;
import java.util.UUID;

/** What a service owns, and others keep copies of. */
public interface Originals {
    /** Publishes the show's present state and recent deletions. It does nothing for a show that it does not have. */
    Uni<Void> publishAgain(UUID showId);
}
