package dev.showboard.sync.feed;

import dev.showboard.common.answers.Unread;
import dev.showboard.common.sockets.Outlet;
import dev.showboard.sync.changes.Changes;
import dev.showboard.sync.changes.LongChanges;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;

/** One device's place in a show's feed. Only the feed's pump moves it. */
final class Follower {
    private final Outlet outlet;
    private volatile String clock;
    private volatile boolean caughtUp;
    private volatile boolean reading;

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

    /** While it takes long changes at its own pace, the feed passes it over. */
    boolean isReading() {
        return reading;
    }

    /** {@code done} runs when it has all of them. */
    void read(LongChanges changes, Runnable done) {
        reading = true;
        byte[] opening = "{\"type\":\"changes\",".getBytes(StandardCharsets.UTF_8);
        outlet.sendPart(opening, new Unread.Load(opening.length), false)
                .chain(() -> changes.forEachPage(page -> outlet.sendPart(page.text(), page.load(), page.isLast())))
                .subscribe()
                .with(
                        sent -> {
                            clock = changes.clock();
                            caughtUp = true;
                            reading = false;
                            done.run();
                        },
                        failure -> outlet.cut());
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
        if (caughtUp && !reading) {
            outlet.send("{\"type\":\"heartbeat\"}");
        }
    }
}
