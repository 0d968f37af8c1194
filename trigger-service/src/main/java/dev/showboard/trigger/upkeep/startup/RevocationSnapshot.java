package dev.showboard.trigger.upkeep.startup;

import dev.showboard.common.async.Steps;
import dev.showboard.common.revocation.RevocationStore;
import dev.showboard.common.revocation.Revocations;
import dev.showboard.trigger.shows.disk.LocalFolder;
import dev.showboard.trigger.shows.disk.SnapshotFile;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The revoked devices on local disk, so that a restart without the database lets none back in. */
@Singleton
class RevocationSnapshot {
    private final Revocations revocations;
    private final RevocationStore store;
    private final SnapshotFile file;
    private boolean complete;

    RevocationSnapshot(
            Revocations revocations,
            RevocationStore store,
            LocalFolder folder,
            @ConfigProperty(name = "showboard.epoch") String epoch) {
        this.revocations = revocations;
        this.store = store;
        this.file = new SnapshotFile(folder, "revoked.snapshot", epoch);
    }

    /** Blocks, and tells whether there was one. */
    synchronized boolean load() {
        Optional<List<UUID>> kept = file.read(UUID::fromString);
        kept.ifPresent(revocations::load);
        complete = kept.isPresent();
        store.alsoKeep(
                () -> Steps.done().invoke(() -> save(false)).runSubscriptionOn(Infrastructure.getDefaultWorkerPool()));
        return complete;
    }

    /** Blocks. Nothing is written until the list is known to be whole. */
    synchronized void save(boolean nowComplete) {
        complete |= nowComplete;
        if (complete) {
            file.replace(revocations.all().stream().map(UUID::toString));
        }
    }
}
