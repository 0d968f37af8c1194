package dev.showboard.sync.feed;

import dev.showboard.common.database.Announcements;
import dev.showboard.sync.records.Recorder;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Wakes this replica's feeds when any replica has recorded a change. */
@Singleton
class ChangeListener {
    void start(@Observes StartupEvent event, Announcements announcements, Feeds feeds) {
        announcements.listen(Recorder.CHANNEL, showId -> feeds.wake(UUID.fromString(showId)), feeds::wakeAll);
    }
}
