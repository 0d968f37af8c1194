package dev.showboard.common.async;

import io.quarkus.arc.profile.IfBuildProfile;
import io.quarkus.runtime.ShutdownEvent;
import io.vertx.core.Vertx;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Dev mode keeps one Vert.x across reloads. A timer that outlived its code would ask for the database while the new
 * code starts, on the event loop that the start needs, and hang it.
 */
@Singleton
@IfBuildProfile("dev")
class LiveReload {
    // Vert.x cannot list its timers, but it numbers them from zero.
    void cancelTimers(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent event, Vertx vertx) {
        for (long id = vertx.setTimer(Integer.MAX_VALUE, never -> {}); id >= 0; id--) {
            vertx.cancelTimer(id);
        }
    }
}
