package dev.showboard.showobject.republishing;

import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.intake.Originals;
import dev.showboard.common.outbox.Outbox;
import dev.showboard.showobject.objects.ObjectPages;
import dev.showboard.showobject.objects.ShowObject;
import dev.showboard.showobject.shows.Show;
import dev.showboard.showobject.shows.Shows;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Publishes every show, object and recent deletion again, for a lost Kafka log or a new consumer. */
@Singleton
class Republisher implements Originals {
    private final Database database;
    private final Outbox outbox;

    Republisher(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    Uni<Void> republish() {
        return database.transaction(tx -> outbox.repeatDeletions(tx).chain(() -> Shows.ids(tx)))
                .chain(showIds -> Steps.inOrder(showIds, this::republish));
    }

    @Override
    public Uni<Void> publishAgain(UUID showId) {
        return database.transaction(tx -> outbox.repeatDeletions(tx, showId)).chain(() -> republish(showId));
    }

    private Uni<Void> republish(UUID showId) {
        return database.longTransaction(tx -> tx.lock(Show.class, showId)
                .map(show -> show.map(Show::changed).stream().toList())
                .chain(changed -> outbox.append(tx, changed))
                .chain(() -> ObjectPages.forEach(tx, showId, page -> publish(tx, page))));
    }

    private Uni<Void> publish(Transaction tx, List<ShowObject> page) {
        return ObjectPages.membersOf(tx, page).chain(members -> outbox.append(tx, ShowObject.changed(page, members)));
    }
}
