package dev.showboard.sync.feed;

import dev.showboard.common.sockets.Outlet;
import dev.showboard.sync.records.Changes;
import java.util.List;
import java.util.UUID;

/** One device's place in a show's feed. Only the feed's pump moves it. */
final class Follower {
    private final Outlet outlet;
    private volatile String clock;
    private volatile boolean caughtUp;

    private final List<UUID> boardIds;

    /** Followers at the same place share one read. */
    record Place(String clock, List<UUID> boardIds) {}

    Follower(Outlet outlet, String since, List<UUID> boardIds) {
        this.outlet = outlet;
        this.boardIds = boardIds;
        this.clock = since;
    }

    Place place() {
        return new Place(clock, boardIds);
    }

    /** The followers must all be at the place that the changes were read from. */
    static void deliver(List<Follower> followers, Changes changes) {
        Outlet.sendToAll(
                followers.stream()
                        .filter(follower -> !follower.caughtUp || !changes.isEmpty())
                        .map(follower -> follower.outlet)
                        .toList(),
                changes.toFrame());
        for (Follower follower : followers) {
            follower.caughtUp = true;
            follower.clock = changes.clock();
            if (changes.showDeleted()) {
                follower.outlet.close("The show was deleted.");
            }
        }
    }

    void beat() {
        if (caughtUp) {
            outlet.send("{\"type\":\"heartbeat\"}");
        }
    }
}
