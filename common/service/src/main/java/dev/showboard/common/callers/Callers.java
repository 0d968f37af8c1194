package dev.showboard.common.callers;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.json.Json;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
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

    private static final String WRITE = """
            insert into callers (id, claims, last_seen)
            select cast(device ->> 'id' as uuid), cast(device as text), now()
            from json_array_elements(cast(cast(?1 as text) as json)) as device order by 1
            on conflict (id) do update set last_seen = excluded.last_seen""";
    private static final String READ = """
            select cast(json_build_object('device', cast(claims as json), 'lastSeen', last_seen) as text)
            from callers where id not in (select id from revoked_devices)""";

    private final Map<UUID, Long> notedAt = new ConcurrentHashMap<>();
    private final Set<Device> unwritten = ConcurrentHashMap.newKeySet();
    private final Database database;
    private final Vertx vertx;
    private final Pump writer;

    Callers(Database database, Vertx vertx) {
        this.database = database;
        this.vertx = vertx;
        this.writer = new Pump(vertx, "note which devices have called", this::write);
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
        return write().chain(() -> database.transaction(tx -> tx.list(String.class, READ)))
                .map(rows ->
                        rows.stream().map(row -> Json.read(row, Caller.class)).toList());
    }

    void stop(@Observes ShutdownEvent event) {
        writer.stop();
    }

    private Uni<?> write() {
        List<Device> devices = List.copyOf(unwritten);
        if (devices.isEmpty()) {
            return Steps.done();
        }
        return database.transaction(tx -> tx.call("set_config('synchronous_commit', 'off', true)")
                        .chain(() -> tx.execute(WRITE, Json.write(devices)))
                        .chain(() -> tx.execute("delete from callers where id in (select id from revoked_devices)")))
                .invoke(() -> devices.forEach(unwritten::remove));
    }
}
