package dev.showboard.sync.feed;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Announcements;
import dev.showboard.sync.changes.ChangeReader;
import dev.showboard.sync.changes.Changes;
import dev.showboard.sync.changes.LongChanges;
import dev.showboard.sync.changes.Reading;
import dev.showboard.sync.records.RecordsSql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The feeds of the shows that devices on this replica have open. */
@Singleton
class Feeds {
    private static final long HEARTBEAT_MILLIS = 1_000;

    private final Map<UUID, ShowFeed> feeds = new ConcurrentHashMap<>();
    private final ChangeReader reader;
    private final Vertx vertx;

    Feeds(ChangeReader reader, Vertx vertx) {
        this.reader = reader;
        this.vertx = vertx;
    }

    void start(@Observes StartupEvent event, Announcements announcements) {
        // Any replica may have recorded the change.
        announcements.listen(RecordsSql.CHANNEL, showId -> wake(UUID.fromString(showId)), this::wakeAll);
        vertx.setPeriodic(HEARTBEAT_MILLIS, timer -> beat());
    }

    void follow(UUID showId, String connectionId, Follower follower) {
        feeds.compute(showId, (id, existing) -> {
            ShowFeed feed = existing == null ? new ShowFeed(id) : existing;
            feed.followers.put(connectionId, follower);
            feed.pump.wake();
            return feed;
        });
    }

    void leave(UUID showId, String connectionId) {
        feeds.computeIfPresent(showId, (id, feed) -> {
            feed.followers.remove(connectionId);
            return feed.followers.isEmpty() ? null : feed;
        });
    }

    private void wake(UUID showId) {
        ShowFeed feed = feeds.get(showId);
        if (feed != null) {
            feed.pump.wake();
        }
    }

    private void wakeAll() {
        feeds.values().forEach(feed -> feed.pump.wake());
    }

    private void beat() {
        feeds.values().forEach(feed -> feed.followers.values().forEach(Follower::beat));
    }

    /** The devices that follow one show. Those at the same clock, usually all, share one read and one frame. */
    private final class ShowFeed {
        final Map<String, Follower> followers = new ConcurrentHashMap<>();
        final Pump pump;

        ShowFeed(UUID showId) {
            pump = new Pump(vertx, "read a show's changes", () -> catchUp(showId));
        }

        private Uni<Void> catchUp(UUID showId) {
            Map<Follower.Place, List<Follower>> groups = followers.values().stream()
                    .filter(follower -> !follower.isReading())
                    .collect(Collectors.groupingBy(Follower::place));
            return Steps.inOrder(
                    groups.keySet(),
                    place -> reader.read(showId, place.clock(), place.boardIds())
                            .invoke(reading -> deliver(requireNonNull(groups.get(place)), reading)));
        }

        private void deliver(List<Follower> group, Reading reading) {
            if (reading instanceof LongChanges changes) {
                group.forEach(follower -> follower.read(changes, pump::wake));
            } else {
                Follower.deliver(group, (Changes) reading);
            }
        }
    }
}
