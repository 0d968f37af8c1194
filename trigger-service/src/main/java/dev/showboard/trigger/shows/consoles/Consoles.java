package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.async.Jobs;
import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.drivers.Simulation;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Json;
import dev.showboard.common.limits.Limit;
import dev.showboard.trigger.shows.catalog.Catalog;
import dev.showboard.trigger.shows.catalog.CatalogStore;
import dev.showboard.trigger.shows.disk.LocalFolder;
import dev.showboard.trigger.shows.disk.SnapshotFile;
import dev.showboard.trigger.shows.simulators.Simulators;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Changes consoles. The table, the simulators, the directory and the snapshot must change in the same order, so every
 * change runs on one thread of this class's own, which may block.
 */
@Singleton
public class Consoles {
    private final ExecutorService changes =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "console-changes"));
    private final Database database;
    private final ConsoleDirectory directory;
    private final Addresses addresses;
    private final Catalog catalog;
    private final Simulators simulators;
    private final SnapshotFile snapshot;
    private final Pump reload;

    Consoles(
            Database database,
            ConsoleDirectory directory,
            Addresses addresses,
            Catalog catalog,
            Simulators simulators,
            LocalFolder folder,
            Jobs jobs,
            @ConfigProperty(name = "showboard.epoch") String epoch) {
        this.database = database;
        this.directory = directory;
        this.addresses = addresses;
        this.catalog = catalog;
        this.simulators = simulators;
        this.snapshot = new SnapshotFile(folder, "consoles.snapshot", epoch);
        this.reload = jobs.whenWoken("read the consoles", this::load);
    }

    /** Blocks, and tells whether there was one. */
    public boolean loadSnapshot() {
        Optional<List<Console>> kept = snapshot.read(ConsoleView::read);
        kept.ifPresent(consoles -> publish(consoles).join());
        return kept.isPresent();
    }

    public Uni<Void> load() {
        return commit(tx -> Steps.done());
    }

    @PreDestroy
    void stop() {
        changes.shutdown();
    }

    /** A disabled console from a show file is another venue's. Its address is kept unchecked, so that the file opens whole. */
    Uni<Console> create(Console console, boolean fromFile) {
        UUID showId = console.showId();
        Runnable check = () -> {
            if (!fromFile || console.enabled()) {
                addresses.check(console);
            }
        };
        Function<Transaction, Uni<?>> insert =
                tx -> CatalogStore.lockAndAskIfDeleted(tx, showId).chain(deleted -> {
                    if (deleted) {
                        throw Problem.unknownShow(showId);
                    }
                    List<Console> show = directory.inShow(showId);
                    Limit.CONSOLES.requireForShow(
                            show.size() + 1L, directory.all().size() + 1L);
                    BackupConsoles.check(console, show);
                    return tx.insert(StoredConsole.of(console));
                });
        return commit(check, insert).map(done -> directory.get(console.id()));
    }

    Uni<Console> change(UUID id, UnaryOperator<Console> change) {
        // Only a new address is checked, so that a console which an earlier release let through can still be switched
        // off.
        Runnable check = () -> {
            Console changed = change.apply(directory.get(id));
            if (!changed.isWiredAs(directory.get(id))) {
                addresses.check(changed);
            }
        };
        Function<Transaction, Uni<?>> update = tx -> lock(tx, id).chain(() -> {
            Console changed = change.apply(directory.get(id));
            BackupConsoles.check(changed, directory.inShow(changed.showId()));
            return tx.update(StoredConsole.of(changed));
        });
        return commit(check, update).map(done -> directory.get(id));
    }

    /** In one step, so that no tap goes to both consoles or to neither. */
    Uni<List<Console>> switchOver(UUID id) {
        return commit(tx -> lock(tx, id).chain(() -> {
                    Console next = directory.get(id);
                    return Steps.inOrder(
                                    BackupConsoles.replacedBy(next, directory.inShow(next.showId())),
                                    old -> tx.update(StoredConsole.of(old.with(old.port(), false))))
                            .chain(() -> tx.update(StoredConsole.of(next.with(next.port(), true))));
                }))
                .map(done -> directory.inShow(directory.get(id).showId()));
    }

    Uni<Void> delete(UUID id) {
        return commit(tx -> lock(tx, id).chain(row -> {
            Console deleted = directory.get(id);
            List<Console> heirs =
                    BackupConsoles.heirsOf(deleted, directory.inShow(deleted.showId()), catalog::isAimedAt);
            return Steps.inOrder(heirs, heir -> tx.update(StoredConsole.of(heir)))
                    .chain(() -> tx.delete(row));
        }));
    }

    public Uni<?> deleteAll(Transaction tx, UUID showId) {
        tx.afterCommit(reload::wake);
        return new ConsoleQueries_(tx.session()).deleteShow(showId);
    }

    private Uni<Void> commit(Function<Transaction, Uni<?>> change) {
        return commit(() -> {}, change);
    }

    /** The check may block, and runs before the transaction begins. */
    private Uni<Void> commit(Runnable check, Function<Transaction, Uni<?>> change) {
        return Uni.createFrom()
                .completionStage(() -> CompletableFuture.completedFuture(change)
                        .thenComposeAsync(
                                next -> {
                                    check.run();
                                    return publish(write(next));
                                },
                                changes));
    }

    private List<Console> write(Function<Transaction, Uni<?>> change) {
        try {
            Uni<List<StoredConsole>> rows =
                    database.transaction(tx -> change.apply(tx).chain(() -> new ConsoleQueries_(tx.session()).all()));
            return rows.await().indefinitely().stream()
                    .map(StoredConsole::console)
                    .toList();
        } catch (Problem problem) {
            if (problem.code() == ErrorCode.UNAVAILABLE) {
                // The commit may have happened all the same.
                reload.wake();
            }
            throw problem;
        }
    }

    private CompletableFuture<Void> publish(List<Console> stored) {
        List<Console> consoles = stored.stream()
                .map(console -> console.virtual() ? simulate(console) : console)
                .toList();
        CompletableFuture<Void> wired = directory.replace(consoles);
        snapshot.replace(consoles.stream().map(ConsoleView::of).map(Json::write));
        simulators.keepOnly(
                consoles.stream().filter(Console::virtual).map(Console::id).collect(Collectors.toSet()));
        return wired;
    }

    private Console simulate(Console console) {
        Simulation desk = console.driver().simulate(console.settings());
        int port = simulators.run(console.id(), console.showId(), console.transport(), console.port(), desk);
        if (port != console.port()) {
            // Only so that it keeps its port over a restart; if this fails it gets another.
            database.transaction(tx -> new ConsoleQueries_(tx.session()).moveSimulator(console.id(), port))
                    .onFailure()
                    .recoverWithNull()
                    .await()
                    .indefinitely();
        }
        return console.with(port, console.enabled());
    }

    private static Uni<StoredConsole> lock(Transaction tx, UUID id) {
        return tx.lock(StoredConsole.class, id, () -> Problem.notFound("console"));
    }
}
