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
import java.util.ArrayList;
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
                .chain(show -> show.countNewObjects(tx, 1))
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
                        .call(made -> show.countNewObjects(tx, made.size())))
                .call(made -> ObjectRows.write(tx, made))
                .call(made -> outbox.append(
                        tx,
                        made.stream().map(object -> object.changed(Map.of())).toList()))
                .map(List::size));
    }

    Uni<List<ShowObject>> inShow(UUID showId) {
        return database.snapshot(tx -> Show.requireNamed(tx, showId).chain(() -> all(tx, showId)));
    }

    Uni<ShowObject> get(UUID id) {
        return database.transaction(tx -> get(tx, id));
    }

    Uni<ShowObject> change(UUID id, UnaryOperator<ObjectDraft> change) {
        return database.transaction(tx -> lockShowOf(tx, id)
                .chain(() -> get(tx, id))
                .call(object -> {
                    ObjectDraft wanted = change.apply(object.draft());
                    if (wanted.equals(object.draft())) {
                        return Steps.done();
                    }
                    boolean sendsSomethingElse = !wanted.command().equals(object.command());
                    object.revise(wanted, sendsSomethingElse);
                    return requireUnique(tx, object)
                            .chain(() -> save(tx, object))
                            .chain(() -> sendsSomethingElse
                                    ? reviseBatchesOf(tx, object, command -> command)
                                    : Steps.done());
                }));
    }

    Uni<Void> delete(UUID id) {
        return database.transaction(tx -> lockShowOf(tx, id)
                .chain(show -> show.countDeletedObject(tx))
                .chain(() -> get(tx, id))
                .call(object -> reviseBatchesOf(tx, object, command -> command.without(id)))
                .call(tx::delete)
                .chain(object -> outbox.append(tx, new ShowObjectDeleted(object.showId, id, object.version + 1))));
    }

    /** The ids come first and the rows a page at a time, so that a large show does not hold up the event loop. */
    static Uni<List<ShowObject>> all(Transaction tx, UUID showId) {
        List<ShowObject> all = new ArrayList<>();
        String pages = """
                select cast(array_agg(id) as text)
                from (select id, row_number() over () / 2000 as page from objects where show_id = ?1) numbered group by page""";
        String rows = "select * from objects where id = any(cast(cast(?1 as text) as uuid[]))";
        return tx.list(String.class, pages, showId)
                .chain(ids -> Steps.inOrder(
                        ids, page -> tx.list(ShowObject.class, rows, page).invoke(all::addAll)))
                .replaceWith(all);
    }

    private Uni<Void> reviseBatchesOf(Transaction tx, ShowObject member, UnaryOperator<Command> change) {
        return Batches.holding(tx, member)
                .chain(batches -> Steps.inOrder(batches, batch -> {
                    batch.revise(
                            new ObjectDraft(
                                    change.apply(batch.command()), batch.draft().look()),
                            true);
                    return save(tx, batch);
                }));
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
