package dev.showboard.sync.feed;

import dev.showboard.common.database.Announcements;
import dev.showboard.sync.changes.ChangeReader;
import dev.showboard.sync.records.RecordsSql;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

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
        vertx.setPeriodic(HEARTBEAT_MILLIS, timer -> feeds.values().forEach(ShowFeed::beat));
    }

    void follow(UUID showId, String connectionId, Follower follower) {
        feeds.compute(showId, (id, existing) -> {
            ShowFeed feed = existing == null ? new ShowFeed(id, reader, vertx) : existing;
            feed.add(connectionId, follower);
            return feed;
        });
    }

    void leave(UUID showId, String connectionId) {
        feeds.computeIfPresent(showId, (id, feed) -> feed.remove(connectionId) ? feed : null);
    }

    private void wake(UUID showId) {
        ShowFeed feed = feeds.get(showId);
        if (feed != null) {
            feed.wake();
        }
    }

    private void wakeAll() {
        feeds.values().forEach(ShowFeed::wake);
    }
}
