package dev.showboard.showobject.objects;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.async.Chunks;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.DatabaseFaults;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.outbox.Outbox;
import dev.showboard.showobject.shows.Drafts;
import dev.showboard.showobject.shows.Show;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Adds and updates many objects in one transaction, so that an import applies whole or not at all. */
@Singleton
class ObjectImports {
    private static final int EVENTS_AT_ONCE = 1_000;

    private final Database database;
    private final Outbox outbox;
    // One file at a time, since reading the largest takes a good part of the heap.
    private CompletableFuture<?> lastImport = CompletableFuture.completedFuture(null);

    ObjectImports(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    Uni<ImportPlan.Result> run(UUID showId, Supplier<ObjectTable> file, boolean dryRun) {
        return inTurn(() -> Uni.createFrom()
                .item(file)
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .chain(table -> dryRun ? preview(showId, table) : apply(showId, table)));
    }

    /** For a show that is being built. A batch's members must be there already. */
    Uni<List<UUID>> addToDraft(UUID showId, List<ObjectDraft> drafts) {
        List<ShowObject> made =
                drafts.stream().map(draft -> ShowObject.create(showId, draft)).toList();
        Map<UUID, ShowObject> members = new HashMap<>();
        return database.transaction(tx -> Show.lockNamed(tx, showId)
                        .call(() -> Drafts.renew(tx, showId))
                        .chain(show -> show.countNewObjects(tx, made.size()))
                        .chain(() -> Steps.inOrder(
                                made.stream()
                                        .filter(object -> object.members.length > 0)
                                        .toList(),
                                batch -> Batches.membersOf(tx, batch).invoke(members::putAll)))
                        .chain(() -> write(tx, made, members)))
                .onFailure(DatabaseFaults.withState(DatabaseFaults.UNIQUE_VIOLATION))
                .transform(violation ->
                        ErrorCode.DUPLICATE_OBJECT.because("Two objects have the same type, number and cue."))
                .replaceWith(made.stream().map(object -> object.id).toList());
    }

    private Uni<ImportPlan.Result> preview(UUID showId, ObjectTable table) {
        return database.snapshot(tx -> Show.requireNamed(tx, showId)
                .chain(show -> plan(tx, showId, table).invoke(plan -> show.requireRoomFor(plan.createdCount())))
                .map(plan -> plan.preview(table.notes())));
    }

    private Uni<ImportPlan.Result> apply(UUID showId, ObjectTable table) {
        return database.longTransaction(tx -> Show.lockNamed(tx, showId)
                .chain(show -> plan(tx, showId, table).call(plan -> show.countNewObjects(tx, plan.createdCount())))
                .call(plan -> write(tx, plan.written(), plan.byId()))
                .map(ImportPlan::counts));
    }

    private Uni<Void> write(Transaction tx, List<ShowObject> objects, Map<UUID, ShowObject> members) {
        return Steps.inOrder(
                Chunks.of(objects, EVENTS_AT_ONCE),
                chunk -> ObjectRows.write(tx, chunk)
                        .chain(() -> outbox.append(
                                tx,
                                chunk.stream()
                                        .map(object -> object.changed(members))
                                        .toList())));
    }

    private static Uni<ImportPlan> plan(Transaction tx, UUID showId, ObjectTable table) {
        return ShowObjects.all(tx, showId)
                .chain(existing -> offTheLoop(() -> new ImportPlan(showId, existing, table.objects())));
    }

    /** Comes back on the transaction's own context. */
    private static <T> Uni<T> offTheLoop(Callable<T> work) {
        Context context = requireNonNull(Vertx.currentContext());
        return Uni.createFrom()
                .emitter(result -> context.executeBlocking(work, false).onComplete(result::complete, result::fail));
    }

    private synchronized <T> Uni<T> inTurn(Supplier<Uni<T>> job) {
        CompletableFuture<T> result =
                lastImport.thenCompose(previous -> job.get().subscribeAsCompletionStage());
        lastImport = result.handle((value, failure) -> true);
        return Uni.createFrom().completionStage(result.copy());
    }
}
