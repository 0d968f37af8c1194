package dev.showboard.showobject.objects;

import dev.showboard.common.async.Chunks;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.DatabaseFaults;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.common.outbox.Outbox;
import dev.showboard.showobject.shows.Drafts;
import dev.showboard.showobject.shows.Show;
import dev.showboard.showobject.shows.ShowRoom;
import dev.showboard.showobject.shows.Shows;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** Makes, changes and deletes objects, each under its show's lock and together with its events. */
@Singleton
public class ShowObjects {

    private static final int BYTES_AT_ONCE = 1 << 19;

    private final Database database;
    private final Outbox outbox;

    ShowObjects(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    Uni<ShowObject> create(UUID showId, ObjectDraft draft) {
        ShowObject object = ShowObject.create(showId, draft);
        return database.transaction(tx -> Shows.lockNamed(tx, showId)
                .chain(show -> ShowRoom.grow(tx, show, 1, object.bytes()))
                .chain(() -> requireUnique(tx, object))
                .chain(() -> tx.insert(object))
                .chain(() -> publish(tx, object))
                .replaceWith(object));
    }

    /** Makes the numbers that the show lacks, and gives how many that was. */
    Uni<Integer> create(ObjectRange range) {
        UUID showId = range.showId();
        BigDecimal low = BigDecimal.valueOf(range.from());
        BigDecimal high = BigDecimal.valueOf(range.to());
        return database.transaction(tx -> Shows.lockNamed(tx, showId)
                .chain(show -> new ObjectQueries_(tx.session())
                        .numbersBetween(showId, range.type().type(), low, high)
                        .map(taken -> made(showId, range.draftsExcept(taken)))
                        .call(made -> add(tx, show, made)))
                .map(List::size));
    }

    /** For a show that is being built. A batch's members must be there already. */
    Uni<List<UUID>> addToDraft(UUID showId, List<ObjectDraft> drafts) {
        List<ShowObject> made = made(showId, drafts);
        return database.transaction(tx -> Shows.lockNamed(tx, showId)
                        .call(() -> Drafts.renew(tx, showId))
                        .chain(show -> add(tx, show, made)))
                .onFailure(DatabaseFaults.withState(DatabaseFaults.UNIQUE_VIOLATION))
                .transform(violation ->
                        ErrorCode.DUPLICATE_OBJECT.because("Two objects have the same type, number and cue."))
                .replaceWith(made.stream().map(ShowObject::id).toList());
    }

    /** Adds or replaces many objects of a locked show. The map holds at least their members. */
    public Uni<Void> write(Transaction tx, List<ShowObject> objects, Map<UUID, ShowObject> members) {
        return Steps.inOrder(
                Chunks.byWeight(objects, BYTES_AT_ONCE, ShowObject::roughSize),
                chunk -> ObjectSql.write(tx, chunk).chain(() -> outbox.append(tx, ShowObject.changed(chunk, members))));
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
                                .chain(growth -> ShowRoom.grow(tx, show, -1, growth - object.bytes()))))
                .call(tx::delete)
                .chain(object -> outbox.append(tx, new ShowObjectDeleted(object.showId, id, object.version + 1))));
    }

    private static List<ShowObject> made(UUID showId, List<ObjectDraft> drafts) {
        return drafts.stream().map(draft -> ShowObject.create(showId, draft)).toList();
    }

    private Uni<Void> add(Transaction tx, Show show, List<ShowObject> made) {
        return ShowRoom.grow(tx, show, made.size(), ShowObject.bytesOf(made))
                .chain(() -> Batches.membersOf(tx, made))
                .chain(members -> write(tx, made, members));
    }

    private Uni<?> revise(Transaction tx, Show show, ShowObject object, UnaryOperator<ObjectDraft> change) {
        ObjectDraft wanted = change.apply(object.draft());
        if (wanted.equals(object.draft())) {
            return Steps.done();
        }
        boolean sendsSomethingElse = !wanted.command().equals(object.command());
        long before = object.bytes();
        object.revise(wanted, sendsSomethingElse);
        return ShowRoom.grow(tx, show, 0, object.bytes() - before)
                .chain(() -> requireUnique(tx, object))
                .chain(() -> save(tx, object))
                .call(() -> sendsSomethingElse ? reviseBatchesOf(tx, object, command -> command) : Steps.done());
    }

    /** Gives their growth in bytes. */
    private Uni<Long> reviseBatchesOf(Transaction tx, ShowObject member, UnaryOperator<Command> change) {
        return new ObjectQueries_(tx.session())
                .holding(member.showId, ObjectType.BATCH, member.id)
                .chain(batches -> {
                    long before = ShowObject.bytesOf(batches);
                    batches.forEach(batch -> batch.revise(
                            new ObjectDraft(
                                    change.apply(batch.command()), batch.draft().look()),
                            true));
                    return Steps.inOrder(batches, batch -> save(tx, batch))
                            .replaceWith(ShowObject.bytesOf(batches) - before);
                });
    }

    private Uni<Void> save(Transaction tx, ShowObject object) {
        return tx.update(object).chain(() -> publish(tx, object));
    }

    private Uni<Void> publish(Transaction tx, ShowObject object) {
        return Batches.membersOf(tx, List.of(object)).chain(members -> outbox.append(tx, object.changed(members)));
    }

    private static Uni<ShowObject> get(Transaction tx, UUID id) {
        return tx.require(ShowObject.class, id, () -> Problem.notFound("object"));
    }

    private static Uni<Show> lockShowOf(Transaction tx, UUID objectId) {
        return get(tx, objectId)
                .chain(object -> tx.lock(Show.class, object.showId, () -> Problem.notFound("object")))
                .invoke(Show::requireUnlocked);
    }

    private static Uni<?> requireUnique(Transaction tx, ShowObject object) {
        BigDecimal cue = object.cue == null ? BigDecimal.ZERO : object.cue;
        return new ObjectQueries_(tx.session())
                .numbered(object.showId, object.type, object.number, cue)
                .invoke(ids -> {
                    if (ids.stream().anyMatch(id -> !id.equals(object.id))) {
                        throw ErrorCode.DUPLICATE_OBJECT.because("The show already has " + object.label() + ".");
                    }
                });
    }
}
