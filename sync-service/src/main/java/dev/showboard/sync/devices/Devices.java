package dev.showboard.sync.devices;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Role;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.DeviceRevoked;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import dev.showboard.common.limits.Limit;
import dev.showboard.common.outbox.Outbox;
import dev.showboard.common.revocation.RevocationStore;
import dev.showboard.common.revocation.Revocations;
import dev.showboard.sync.changes.ChangeReader;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds, pairs and revokes devices. */
@Singleton
public class Devices {
    private static final int MAX_BOARDS = 50;

    private final PairingAttempts attempts = new PairingAttempts();
    private final Database database;
    private final Outbox outbox;
    private final ChangeReader shows;
    private final Revocations revocations;

    Devices(Database database, Outbox outbox, ChangeReader shows, Revocations revocations) {
        this.database = database;
        this.outbox = outbox;
        this.shows = shows;
        this.revocations = revocations;
    }

    /** Gives the code's device, once. {@code from} is the address that is trying. */
    public Uni<Device> pair(String code, String from) {
        Runnable forgive = attempts.begin(from, TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
        String sql = "select * from devices where code_hash = ?1 and code_expires between ?2 and ?3 for update";
        Instant now = Instant.now();
        // A code that was made while the clock was ahead must not last until then. Replicas' clocks may differ a
        // little.
        Instant latest = now.plus(PairingCode.VALIDITY.multipliedBy(2));
        return database.transaction(tx -> WrongCodesSql.admit(tx, from)
                        .chain(() -> tx.first(
                                StoredDevice.class, sql, PairingCode.typed(code).hash(), now, latest))
                        .call(found -> found.isEmpty()
                                ? WrongCodesSql.note(tx, from)
                                : tx.execute("update devices set code_hash = null where id = ?1", found.get().id)))
                .map(found -> found.orElseThrow(() -> ErrorCode.UNAUTHENTICATED.because(
                        "That code is wrong, used or over 15 minutes old. Ask an admin for a new one.")))
                .invoke(forgive)
                .map(StoredDevice::device);
    }

    Uni<StoredDevice> add(Input input, PairingCode code) {
        String name = input.required("name").name();
        Role role = input.required("role").oneOf(Role.class);
        List<UUID> boardIds = input.optional("boardIds").map(Devices::boardIds).orElse(List.of());
        Optional<UUID> kiosk = input.optional("kioskBoardId").map(Field::id);
        if (!boardIds.isEmpty() && kiosk.filter(id -> !boardIds.contains(id)).isPresent()) {
            throw Problem.invalid("kioskBoardId", "must be one of boardIds");
        }
        Set<UUID> named = Stream.concat(boardIds.stream(), kiosk.stream()).collect(Collectors.toSet());
        return showFor(input.optional("showId").map(Field::id), named).chain(showId -> {
            StoredDevice row = StoredDevice.of(
                    new Device(UUID.randomUUID(), name, role, showId.orElse(null), boardIds, kiosk.orElse(null)));
            row.offer(code);
            return database.transaction(tx -> tx.one(Long.class, Succession.COUNT_LISTED)
                            .invoke(count -> Limit.DEVICES.requireInAll(count + 1))
                            .chain(() -> tx.insert(row)))
                    .replaceWith(row);
        });
    }

    Uni<StoredDevice> renew(UUID id, PairingCode code) {
        return database.transaction(
                tx -> lock(tx, id).invoke(row -> row.offer(code)).call(tx::update));
    }

    Uni<List<StoredDevice>> all() {
        return database.transaction(tx -> tx.list(
                StoredDevice.class,
                "select * from devices where " + Succession.IS_LISTED
                        + " order by lower(cast(claims as json) ->> 'name'), id"));
    }

    Uni<Void> revoke(UUID id) {
        return database.transaction(tx -> lock(tx, id).chain(() -> shutOut(tx, List.of(id))));
    }

    Uni<Device> admin() {
        return database.transaction(Succession::present)
                .map(admin -> admin.orElseThrow(() -> Problem.notFound("admin")));
    }

    /** Revokes every token of the installation's own admin, and gives the successor. */
    Uni<Device> replaceAdmin() {
        return database.transaction(tx -> tx.execute("lock table devices in exclusive mode")
                .chain(() -> Succession.working(tx))
                .chain(ids -> shutOut(tx, ids))
                .chain(() -> Succession.next(tx))
                .call(admin -> tx.insert(StoredDevice.of(admin))));
    }

    private Uni<Void> shutOut(Transaction tx, List<UUID> ids) {
        tx.afterCommit(() -> revocations.add(ids));
        return tx.execute(
                        "delete from devices where id = any(cast(cast(?1 as text) as uuid[]))", Transaction.array(ids))
                .chain(() -> RevocationStore.store(tx, ids))
                .chain(() ->
                        outbox.append(tx, ids.stream().map(DeviceRevoked::new).toList()));
    }

    /** Publishes every revocation again, for a lost Kafka log. */
    Uni<Void> republish() {
        return database.transaction(tx -> tx.list(UUID.class, "select id from revoked_devices")
                .chain(ids ->
                        outbox.append(tx, ids.stream().map(DeviceRevoked::new).toList())));
    }

    /** An empty list is refused, since whoever sends one can hardly mean "every board". */
    private static List<UUID> boardIds(Field field) {
        List<UUID> ids =
                field.list(MAX_BOARDS).stream().map(Field::id).distinct().toList();
        if (ids.isEmpty()) {
            throw field.invalid("must name at least one board; leave it out to allow all");
        }
        return ids;
    }

    private Uni<Optional<UUID>> showFor(Optional<UUID> given, Set<UUID> boardIds) {
        if (!boardIds.isEmpty()) {
            return shows.showOf(boardIds).map(theirs -> {
                if (given.filter(id -> !id.equals(theirs)).isPresent()) {
                    throw Problem.invalid("boardIds", "must be boards of the show that showId names");
                }
                return Optional.of(theirs);
            });
        }
        return given.map(id -> shows.requireShow(id)
                        .onFailure(Problem.class)
                        .transform(
                                problem -> problem.code() == ErrorCode.NOT_FOUND ? Problem.unknownShow(id) : problem))
                .orElseGet(Steps::done)
                .replaceWith(given);
    }

    private static Uni<StoredDevice> lock(Transaction tx, UUID id) {
        return tx.first(
                        StoredDevice.class,
                        "select * from devices where id = ?1 and " + Succession.IS_LISTED + " for update",
                        id)
                .map(row -> row.orElseThrow(() -> Problem.notFound("device")));
    }
}
