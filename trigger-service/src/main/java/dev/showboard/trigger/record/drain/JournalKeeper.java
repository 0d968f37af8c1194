package dev.showboard.trigger.record.drain;

import dev.showboard.trigger.record.journal.Journal;
import dev.showboard.trigger.shows.disk.LocalFolder;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Opens the journal, and syncs and trims it once a second. */
@Singleton
class JournalKeeper {
    private static final long MAX_BYTES = 64 << 20;

    private final ScheduledExecutorService upkeep =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "journal"));

    @Produces
    @Singleton
    @SuppressWarnings("FutureReturnValueIgnored")
    Journal open(LocalFolder folder) throws IOException {
        Journal journal = new Journal(folder.resolve("taps"), MAX_BYTES, System::currentTimeMillis);
        upkeep.scheduleWithFixedDelay(journal::maintain, 1, 1, TimeUnit.SECONDS);
        return journal;
    }

    @PreDestroy
    void stop() {
        upkeep.shutdown();
    }
}
