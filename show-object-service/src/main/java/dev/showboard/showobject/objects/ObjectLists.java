package dev.showboard.showobject.objects;

import dev.showboard.common.answers.JsonArray;
import dev.showboard.common.answers.Spool;
import dev.showboard.common.async.Steps;
import dev.showboard.common.async.Turnstile;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.limits.Holder;
import dev.showboard.showobject.shows.Show;
import dev.showboard.showobject.shows.Shows;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Writes out a show's objects as they were at one moment. */
@Singleton
public class ObjectLists {
    // Each keeps a connection for as long as it takes to read a whole show.
    private final Turnstile readers = new Turnstile(3, 1);
    private final Database database;

    ObjectLists(Database database) {
        this.database = database;
    }

    Uni<Show> asJson(UUID deviceId, UUID showId, Predicate<ShowObject> wanted, Spool spool) {
        JsonArray all = new JsonArray(spool);
        return read(
                        deviceId,
                        showId,
                        (tx, page) -> Steps.offTheLoop(() -> {
                            page.stream().filter(wanted).map(ShowObject::view).forEach(all::add);
                            return page;
                        }))
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(all::end);
    }

    /** Gives each page to the step, and then the show. */
    public Uni<Show> read(UUID deviceId, UUID showId, BiFunction<Transaction, List<ShowObject>, Uni<?>> step) {
        return readers.run(
                new Holder(deviceId, showId),
                () -> database.longSnapshot(tx -> Shows.requireNamed(tx, showId)
                        .call(() -> ObjectPages.forEach(tx, showId, page -> step.apply(tx, page)))));
    }
}
