package dev.showboard.sync.devices;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.DeviceRevoked;
import dev.showboard.common.intake.Originals;
import dev.showboard.common.limits.Limit;
import dev.showboard.common.outbox.Outbox;
import dev.showboard.common.revocation.RevocationSql;
import dev.showboard.common.revocation.Revocations;
import dev.showboard.sync.records.KnownShows;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** Adds, pairs and revokes devices. */
@Singleton
public class Devices implements Originals {
    private final PairingAttempts attempts = new PairingAttempts();
    private final Database database;
    private final Outbox outbox;
    private final KnownShows shows;
    private final Revocations revocations;

    Devices(Database database, Outbox outbox, KnownShows shows, Revocations revocations) {
        this.database = database;
        this.outbox = outbox;
        this.shows = shows;
        this.revocations = revocations;
    }

    /** Gives the code's device, once. {@code from} is the address that is trying. */
    public Uni<Device> pair(String code, String from) {
        Runnable forgive = attempts.begin(from, TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
        return database.transaction(tx -> DevicesSql.lockWrongCodes(tx)
                        .invoke(wrong -> PairingAttempts.requireAllowed(from, wrong))
                        .chain(() -> use(tx, PairingCode.typed(code).hash()))
                        .call(found -> found.isEmpty() ? DevicesSql.noteWrongCode(tx, from) : Steps.done()))
                .map(found -> found.orElseThrow(() -> ErrorCode.UNAUTHENTICATED.because(
                        "That code is wrong, used or over 15 minutes old. Ask an admin for a new one.")))
                .invoke(forgive)
                .map(StoredDevice::device);
    }

    private static Uni<Optional<StoredDevice>> use(Transaction tx, String hash) {
        Instant now = Instant.now();
        // A code made while the clock was ahead must not last until then. Replicas' clocks may differ a little.
        Instant latest = now.plus(PairingCode.VALIDITY.multipliedBy(2));
        DeviceQueries queries = new DeviceQueries_(tx.session());
        return queries.withCode(hash, now, latest)
                // Nothing is changed if the device has been revoked or given a new code since it was read.
                .chain(found -> (found.isEmpty() ? Uni.createFrom().item(0) : queries.useCode(hash))
                        .map(used -> found.stream().limit(used).findFirst()));
    }

    Uni<StoredDevice> add(NewDevice wanted, PairingCode code) {
        return inItsShow(wanted)
                .map(StoredDevice::of)
                .invoke(row -> row.offer(code))
                .call(row -> database.transaction(tx -> Succession.present(tx)
                        .chain(admin -> new DeviceQueries_(tx.session()).countListed(admin))
                        .invoke(count -> Limit.DEVICES.requireInAll(count + 1))
                        .chain(() -> tx.insert(row))));
    }

    Uni<StoredDevice> renew(UUID id, PairingCode code) {
        return database.transaction(
                tx -> lock(tx, id).invoke(row -> row.offer(code)).call(tx::update));
    }

    Uni<List<StoredDevice>> all() {
        return database.snapshot(
                tx -> Succession.present(tx).chain(admin -> new DeviceQueries_(tx.session()).listed(admin)));
    }

    Uni<Void> revoke(UUID id) {
        return database.transaction(tx -> lock(tx, id).chain(() -> shutOut(tx, List.of(id))));
    }

    Uni<Device> admin() {
        return database.snapshot(Succession::present)
                .map(ids -> ids.stream().findFirst().map(Admins::withId).orElseThrow(() -> Problem.notFound("admin")));
    }

    /** Revokes every token of the installation's own admin, and gives the successor. */
    Uni<Device> replaceAdmin() {
        return database.transaction(tx -> DevicesSql.lockDevices(tx)
                .chain(() -> Succession.read(tx))
                .chain(admins -> shutOut(tx, admins.working()))
                .chain(() -> Succession.read(tx))
                .map(Succession::next)
                .call(admin -> tx.insert(StoredDevice.of(admin))));
    }

    /** Publishes every revocation again, for a lost Kafka log. */
    Uni<Void> republish() {
        return database.transaction(
                tx -> new DeviceQueries_(tx.session()).revoked().chain(ids -> publish(tx, ids)));
    }

    /** Repairs another service's list of revoked devices. */
    @Override
    public Uni<Void> publishAgain(UUID showId) {
        return showId.equals(DeviceRevoked.NO_SHOW) ? republish() : Steps.done();
    }

    private Uni<Void> shutOut(Transaction tx, List<UUID> ids) {
        tx.afterCommit(() -> revocations.add(ids));
        return new DeviceQueries_(tx.session())
                .delete(ids)
                .chain(() -> RevocationSql.store(tx, ids))
                .chain(() -> publish(tx, ids));
    }

    private Uni<Void> publish(Transaction tx, List<UUID> revoked) {
        return outbox.append(tx, revoked.stream().map(DeviceRevoked::new).toList());
    }

    private Uni<Device> inItsShow(NewDevice wanted) {
        UUID given = wanted.showId();
        if (!wanted.namedBoards().isEmpty()) {
            return shows.showOf(wanted.namedBoards()).map(theirs -> {
                if (given != null && !given.equals(theirs)) {
                    throw Problem.invalid("boardIds", "must be boards of the show that showId names");
                }
                return wanted.inShow(theirs);
            });
        }
        if (given == null) {
            return Uni.createFrom().item(wanted.inShow(null));
        }
        return shows.require(given)
                .onFailure(Problem.class)
                .transform(problem -> problem.code() == ErrorCode.NOT_FOUND ? Problem.unknownShow(given) : problem)
                .replaceWith(wanted.inShow(given));
    }

    // The row's lock also waits for a replacement of the admin, so the checks that follow it see the outcome.
    private static Uni<StoredDevice> lock(Transaction tx, UUID id) {
        return tx.lock(StoredDevice.class, id)
                .chain(row -> Succession.present(tx)
                        .chain(admin -> new DeviceQueries_(tx.session()).countListedWithId(admin, id))
                        .map(listed -> row.filter(found -> listed > 0).orElseThrow(() -> Problem.notFound("device"))));
    }
}
