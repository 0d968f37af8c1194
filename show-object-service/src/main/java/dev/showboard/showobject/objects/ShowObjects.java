package dev.showboard.showobject.objects;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.common.outbox.Outbox;
import dev.showboard.showobject.shows.Show;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** Makes, changes and deletes objects, each under its show's lock and together with its events. */
@Singleton
class ShowObjects {

    private final Database database;
    private final Outbox outbox;

    ShowObjects(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    Uni<ShowObject> create(UUID showId, ObjectDraft draft) {
        ShowObject object = ShowObject.create(showId, draft);
        return database.transaction(tx -> Show.lockNamed(tx, showId)
                .chain(show -> show.grow(tx, 1, object.bytes()))
                .chain(() -> requireUnique(tx, object))
                .chain(() -> tx.insert(object))
                .chain(() -> publish(tx, object))
                .replaceWith(object));
    }

    /** Makes the numbers that the show lacks, and gives how many that was. */
    Uni<Integer> create(UUID showId, ObjectRange range) {
        String taken = """
                select cast(number as integer) from objects
                where show_id = ?1 and type = ?2 and number between ?3 and ?4 and number = trunc(number) and cue is null""";
        return database.transaction(tx -> Show.lockNamed(tx, showId)
                .chain(show -> tx.list(
                                Integer.class,
                                taken,
                                showId,
                                range.type().name(),
                                BigDecimal.valueOf(range.from()),
                                BigDecimal.valueOf(range.to()))
                        .map(numbers -> range.draftsExcept(Set.copyOf(numbers)).stream()
                                .map(draft -> ShowObject.create(showId, draft))
                                .toList())
                        .call(made -> show.grow(tx, made.size(), ShowObject.bytesOf(made))))
                .call(made -> ObjectRows.write(tx, made))
                .call(made -> outbox.append(
                        tx,
                        made.stream().map(object -> object.changed(Map.of())).toList()))
                .map(List::size));
    }

    Uni<ShowObject> get(UUID id) {
        return database.transaction(tx -> get(tx, id));
    }

    Uni<ShowObject> change(UUID id, UnaryOperator<ObjectDraft> change) {
        return database.transaction(tx ->
                lockShowOf(tx, id).chain(show -> get(tx, id).call(object -> revise(tx, show, object, change))));
    }

    Uni<Void> delete(UUID id) {
        return database.transaction(tx -> lockShowOf(tx, id)
                .chain(show -> get(tx, id)
                        .call(object -> reviseBatchesOf(tx, object, command -> command.without(id))
                                .chain(growth -> show.grow(tx, -1, growth - object.bytes()))))
                .call(tx::delete)
                .chain(object -> outbox.append(tx, new ShowObjectDeleted(object.showId, id, object.version + 1))));
    }

    private Uni<?> revise(Transaction tx, Show show, ShowObject object, UnaryOperator<ObjectDraft> change) {
        ObjectDraft wanted = change.apply(object.draft());
        if (wanted.equals(object.draft())) {
            return Steps.done();
        }
        boolean sendsSomethingElse = !wanted.command().equals(object.command());
        long before = object.bytes();
        object.revise(wanted, sendsSomethingElse);
        return show.grow(tx, 0, object.bytes() - before)
                .chain(() -> requireUnique(tx, object))
                .chain(() -> save(tx, object))
                .call(() -> sendsSomethingElse ? reviseBatchesOf(tx, object, command -> command) : Steps.done());
    }

    /** Gives their growth in bytes. */
    private Uni<Long> reviseBatchesOf(Transaction tx, ShowObject member, UnaryOperator<Command> change) {
        return Batches.holding(tx, member).chain(batches -> {
            long before = ShowObject.bytesOf(batches);
            batches.forEach(batch -> batch.revise(
                    new ObjectDraft(change.apply(batch.command()), batch.draft().look()), true));
            return Steps.inOrder(batches, batch -> save(tx, batch)).replaceWith(ShowObject.bytesOf(batches) - before);
        });
    }

    private Uni<Void> save(Transaction tx, ShowObject object) {
        return tx.update(object).chain(() -> publish(tx, object));
    }

    private Uni<Void> publish(Transaction tx, ShowObject object) {
        return Batches.membersOf(tx, object).chain(members -> outbox.append(tx, object.changed(members)));
    }

    private static Uni<ShowObject> get(Transaction tx, UUID id) {
        return tx.require(ShowObject.class, id, () -> Problem.notFound("object"));
    }

    private static Uni<Show> lockShowOf(Transaction tx, UUID objectId) {
        return get(tx, objectId)
                .chain(object -> Show.lock(tx, object.showId))
                .map(show -> show.orElseThrow(() -> Problem.notFound("object")))
                .invoke(Show::requireUnlocked);
    }

    private static Uni<?> requireUnique(Transaction tx, ShowObject object) {
        String sql = """
                select id from objects
                where show_id = ?1 and type = ?2 and number = ?3 and coalesce(cue, 0) = ?4 and id <> ?5""";
        BigDecimal cue = object.cue == null ? BigDecimal.ZERO : object.cue;
        return tx.first(UUID.class, sql, object.showId, object.type.name(), object.number, cue, object.id)
                .invoke(twin -> {
                    if (twin.isPresent()) {
                        throw ErrorCode.DUPLICATE_OBJECT.because(
                                "The show already has " + object.command().label() + ".");
                    }
                });
    }
}
