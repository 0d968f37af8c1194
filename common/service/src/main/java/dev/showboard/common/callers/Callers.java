package dev.showboard.common.callers;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.common.async.Jobs;
import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Notes each device that uses this service in its database, at most once a minute and after the request is served. */
@Singleton
public class Callers {
    private static final long NOTE_EVERY = TimeUnit.MINUTES.toNanos(1);
    private static final long WRITE_AFTER_MILLIS = 250;

    private final Map<UUID, Long> notedAt = new ConcurrentHashMap<>();
    private final Set<Device> unwritten = ConcurrentHashMap.newKeySet();
    private final Database database;
    private final Vertx vertx;
    private final Pump writer;

    Callers(Database database, Vertx vertx, Jobs jobs) {
        this.database = database;
        this.vertx = vertx;
        this.writer = jobs.whenWoken("note which devices have called", this::write);
    }

    /** It only looks in memory, so a tap may call it. */
    public void note(Device device) {
        long now = System.nanoTime();
        Long last = notedAt.get(device.id());
        if ((last == null || now - last > NOTE_EVERY) && Admins.isAdded(device)) {
            notedAt.put(device.id(), now);
            unwritten.add(device);
            vertx.setTimer(WRITE_AFTER_MILLIS, timer -> writer.wake());
        }
    }

    /** Those of every replica that are not revoked. */
    public Uni<List<Caller>> all() {
        return write().chain(() -> database.transaction(tx -> new CallerQueries_(tx.session()).notRevoked()))
                .map(rows -> rows.stream().map(StoredCaller::caller).toList());
    }

    private Uni<?> write() {
        List<Device> devices = List.copyOf(unwritten);
        if (devices.isEmpty()) {
            return Steps.done();
        }
        return database.transaction(
                        tx -> CallerSql.note(tx, devices).chain(() -> new CallerQueries_(tx.session()).forgetRevoked()))
                .invoke(() -> devices.forEach(unwritten::remove));
    }
}
