package dev.showboard.sync.feed;

import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.sync.changes.ChangeReader;
import dev.showboard.sync.changes.Changes;
import dev.showboard.sync.changes.LongChanges;
import dev.showboard.sync.changes.Reading;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The devices that follow one show. Those at the same clock, which is usually all, share one read and one frame. */
final class ShowFeed {
    private final Map<String, Follower> followers = new ConcurrentHashMap<>();
    private final UUID showId;
    private final ChangeReader reader;
    private final Pump pump;

    ShowFeed(UUID showId, ChangeReader reader, Vertx vertx) {
        this.showId = showId;
        this.reader = reader;
        this.pump = new Pump(vertx, "read a show's changes", this::deliver);
    }

    void add(String connectionId, Follower follower) {
        followers.put(connectionId, follower);
        wake();
    }

    /** Whether anyone is left. */
    boolean remove(String connectionId) {
        followers.remove(connectionId);
        return !followers.isEmpty();
    }

    void wake() {
        pump.wake();
    }

    void beat() {
        followers.values().forEach(Follower::beat);
    }

    private Uni<Void> deliver() {
        Map<Follower.Place, List<Follower>> byClock = followers.values().stream()
                .filter(follower -> !follower.isReading())
                .collect(Collectors.groupingBy(Follower::place));
        return Steps.inOrder(
                byClock.entrySet(),
                group -> reader.read(
                                showId, group.getKey().clock(), group.getKey().boardIds())
                        .invoke(reading -> deliver(group.getValue(), reading)));
    }

    private void deliver(List<Follower> group, Reading reading) {
        if (reading instanceof LongChanges changes) {
            group.forEach(follower -> follower.read(changes, this::wake));
        } else {
            Follower.deliver(group, (Changes) reading);
        }
    }
}
