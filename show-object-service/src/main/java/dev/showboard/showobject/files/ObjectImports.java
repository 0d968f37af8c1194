package dev.showboard.showobject.files;

import dev.showboard.common.async.Steps;
import dev.showboard.common.async.Turnstile;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.limits.Holder;
import dev.showboard.showobject.objects.ObjectPages;
import dev.showboard.showobject.objects.ShowObject;
import dev.showboard.showobject.objects.ShowObjects;
import dev.showboard.showobject.shows.ShowRoom;
import dev.showboard.showobject.shows.Shows;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Adds and updates many objects in one transaction, so that an import applies whole or not at all. */
@Singleton
class ObjectImports {
    // The text of a show from before the limits, of which an import holds all.
    private static final long MOST_MESSAGE_BYTES = 100L << 20;

    private final Database database;
    private final ShowObjects objects;
    // One file at a time, since reading the largest takes a good part of the heap.
    private final Turnstile files = new Turnstile(1, 1);

    ObjectImports(Database database, ShowObjects objects) {
        this.database = database;
        this.objects = objects;
    }

    Uni<ImportPlan.Result> run(UUID deviceId, UUID showId, Supplier<ObjectTable> file, boolean dryRun) {
        return files.run(
                new Holder(deviceId, showId),
                () -> Uni.createFrom()
                        .item(file)
                        .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                        .chain(table -> dryRun ? preview(showId, table) : apply(showId, table)));
    }

    private Uni<ImportPlan.Result> preview(UUID showId, ObjectTable table) {
        return database.snapshot(tx -> Shows.requireNamed(tx, showId)
                .chain(show -> plan(tx, showId, table)
                        .call(plan -> ShowRoom.require(tx, show, plan.createdCount(), plan.growth())))
                .map(plan -> plan.preview(table.notes())));
    }

    private Uni<ImportPlan.Result> apply(UUID showId, ObjectTable table) {
        return database.longTransaction(tx -> Shows.lockNamed(tx, showId)
                .chain(show -> plan(tx, showId, table)
                        .call(plan -> ShowRoom.grow(tx, show, plan.createdCount(), plan.growth())))
                .call(plan -> objects.write(tx, plan.written(), plan.byId()))
                .map(ImportPlan::counts));
    }

    private static Uni<ImportPlan> plan(Transaction tx, UUID showId, ObjectTable table) {
        List<ShowObject> existing = new ArrayList<>();
        AtomicLong messageBytes = new AtomicLong();
        return ObjectPages.forEach(tx, showId, page -> {
                    existing.addAll(page);
                    page.forEach(object -> messageBytes.addAndGet(object.messageChars()));
                    if (messageBytes.get() > MOST_MESSAGE_BYTES) {
                        throw ErrorCode.TOO_LARGE.because("The show's own messages are over "
                                + (MOST_MESSAGE_BYTES >> 20) + " MB, too much to import into. Delete objects first.");
                    }
                    return Steps.done();
                })
                .chain(() -> Steps.offTheLoop(() -> new ImportPlan(showId, existing, table.objects())));
    }
}
