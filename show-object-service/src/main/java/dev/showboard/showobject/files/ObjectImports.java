package dev.showboard.showobject.objects;

import dev.showboard.common.async.Chunks;
import dev.showboard.common.async.Steps;
import dev.showboard.common.async.Turnstile;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.DatabaseFaults;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.limits.Holder;
import dev.showboard.common.outbox.Outbox;
import dev.showboard.showobject.shows.Drafts;
import dev.showboard.showobject.shows.Show;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Adds and updates many objects in one transaction, so that an import applies whole or not at all. */
@Singleton
class ObjectImports {
    private static final int BYTES_AT_ONCE = 1 << 19;
    // The text of a show from before the limits, of which an import holds all.
    private static final long MOST_MESSAGE_BYTES = 100L << 20;

    private final Database database;
    private final Outbox outbox;
    // One file at a time, since reading the largest takes a good part of the heap.
    private final Turnstile files = new Turnstile(1, 1);

    ObjectImports(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    Uni<ImportPlan.Result> run(UUID deviceId, UUID showId, Supplier<ObjectTable> file, boolean dryRun) {
        return files.run(
                new Holder(deviceId, showId),
                () -> Uni.createFrom()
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
                        .chain(show -> show.grow(tx, made.size(), ShowObject.bytesOf(made)))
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
                .chain(show -> plan(tx, showId, table)
                        .call(plan -> show.requireRoomFor(tx, plan.createdCount(), plan.growth())))
                .map(plan -> plan.preview(table.notes())));
    }

    private Uni<ImportPlan.Result> apply(UUID showId, ObjectTable table) {
        return database.longTransaction(tx -> Show.lockNamed(tx, showId)
                .chain(show -> plan(tx, showId, table).call(plan -> show.grow(tx, plan.createdCount(), plan.growth())))
                .call(plan -> write(tx, plan.written(), plan.byId()))
                .map(ImportPlan::counts));
    }

    private Uni<Void> write(Transaction tx, List<ShowObject> objects, Map<UUID, ShowObject> members) {
        return Steps.inOrder(
                Chunks.byWeight(objects, BYTES_AT_ONCE, ShowObject::roughSize),
                chunk -> ObjectRows.write(tx, chunk)
                        .chain(() -> outbox.append(
                                tx,
                                chunk.stream()
                                        .map(object -> object.changed(members))
                                        .toList())));
    }

    private static Uni<ImportPlan> plan(Transaction tx, UUID showId, ObjectTable table) {
        List<ShowObject> existing = new ArrayList<>();
        AtomicLong messageBytes = new AtomicLong();
        return ObjectPages.forEach(tx, showId, page -> {
                    existing.addAll(page);
                    if (messageBytes.addAndGet(page.stream()
                                    .mapToLong(object -> object.messages.length())
                                    .sum())
                            > MOST_MESSAGE_BYTES) {
                        throw ErrorCode.TOO_LARGE.because("The show's own messages are over "
                                + (MOST_MESSAGE_BYTES >> 20) + " MB, too much to import into. Delete objects first.");
                    }
                    return Steps.done();
                })
                .chain(() -> Steps.offTheLoop(() -> new ImportPlan(showId, existing, table.objects())));
    }
}
