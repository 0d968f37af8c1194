package dev.showboard.common.database;

import dev.showboard.common.async.Steps;
import dev.showboard.common.async.Threads;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/** The service's own database. It may be called from any thread, and answers on an event loop. */
@Singleton
public class Database {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration LONG_PATIENCE = Duration.ofSeconds(55);

    private static final String DISK_IS_FULL = "The server's disk is full. Free some space, then try again.";

    private static final String READ_ONLY = "set transaction isolation level repeatable read, read only";
    // Of a pool of eight connections.
    private static final int BUSY_FROM = 5;

    private final AtomicInteger underWay = new AtomicInteger();
    private final Mutiny.SessionFactory sessions;
    // One event loop for every transaction and so for every connection: no statement has to change threads.
    private final Context context;

    private final CompletableFuture<Void> migrated = new CompletableFuture<>();
    private volatile boolean answering;

    Database(Mutiny.SessionFactory sessions, Vertx vertx) {
        this.sessions = sessions;
        // Vert.x gives a context of its own to a thread that it has not met.
        this.context = CompletableFuture.supplyAsync(vertx::getOrCreateContext, job -> Threads.start("database", job))
                .join();
    }

    /** A service starts without its database, and migrates it later. Until then it counts as unavailable. */
    public void markMigrated() {
        migrated.complete(null);
    }

    /** Whether the server let the service in at its latest try before migrating. */
    public void markAnswering(boolean answering) {
        this.answering = answering;
    }

    /** The server is there, and only the migration keeps transactions out. */
    public boolean awaitsMigration() {
        return answering && !migrated.isDone();
    }

    /** Once begun, the work runs to its commit or rollback even if the caller stops waiting. */
    public <T> Uni<T> transaction(Function<Transaction, Uni<T>> work) {
        return transaction(PATIENCE, work);
    }

    /** For work on a whole show. It gives up just before the front door would. */
    public <T> Uni<T> longTransaction(Function<Transaction, Uni<T>> work) {
        return transaction(LONG_PATIENCE, work);
    }

    private <T> Uni<T> transaction(Duration patience, Function<Transaction, Uni<T>> work) {
        if (!migrated.isDone()) {
            return Uni.createFrom().failure(unavailable());
        }
        return Uni.createFrom()
                .<T>emitter(result -> {
                    underWay.incrementAndGet();
                    freshContext()
                            .runOnContext(ignored -> run(work)
                                    .onTermination()
                                    .invoke(underWay::decrementAndGet)
                                    .subscribe()
                                    .with(result::complete, result::fail));
                })
                .ifNoItem()
                .after(patience)
                .fail()
                .onFailure(DatabaseFaults::isPassing)
                .transform(fault ->
                        DatabaseFaults.withState(DatabaseFaults.DISK_FULL).test(fault)
                                ? ErrorCode.UNAVAILABLE.because(DISK_IS_FULL)
                                : unavailable());
    }

    /** For the failure of a transaction. */
    public static boolean isDiskFull(Throwable failure) {
        return failure instanceof Problem problem && problem.detail().equals(DISK_IS_FULL);
    }

    /** Whether a further transaction might take one of the last free connections. */
    public boolean isBusy() {
        return underWay.get() >= BUSY_FROM;
    }

    /** Blocks. Empty when the work fails or takes longer. */
    public static <T> Optional<T> promptly(Uni<T> work, Duration patience) {
        return Optional.ofNullable(work.ifNoItem()
                .after(patience)
                .fail()
                .onFailure()
                .recoverWithNull()
                .await()
                .indefinitely());
    }

    Context context() {
        return context;
    }

    private static Problem unavailable() {
        return ErrorCode.UNAVAILABLE.because("The database is not answering. Try again shortly.");
    }

    /** Reads that must agree with each other, without holding up any writer. */
    public <T> Uni<T> snapshot(Function<Transaction, Uni<T>> work) {
        return transaction(tx -> tx.sql().execute(READ_ONLY).chain(() -> work.apply(tx)));
    }

    /** The same, for reading a whole show. */
    public <T> Uni<T> longSnapshot(Function<Transaction, Uni<T>> work) {
        return longTransaction(tx -> tx.sql().execute(READ_ONLY).chain(() -> work.apply(tx)));
    }

    private <T> Uni<T> run(Function<Transaction, Uni<T>> work) {
        List<Runnable> afterCommit = new ArrayList<>();
        return Steps.done()
                .chain(() -> sessions.withStatelessTransaction(
                        session -> Steps.done().chain(() -> work.apply(new Transaction(session, afterCommit)))))
                .invoke(() -> afterCommit.forEach(Runnable::run));
    }

    // Hibernate Reactive keeps the session in the context, so each transaction needs its own.
    private Context freshContext() {
        Context fresh = VertxContext.createNewDuplicatedContext(context);
        VertxContextSafetyToggle.setContextSafe(fresh, true);
        return fresh;
    }
}
