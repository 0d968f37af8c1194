package dev.showboard.sync.presence;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import dev.showboard.common.json.Json;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Notes when each device was last there, in the database, so that every replica can say who is online. */
@Singleton
public class Presence {
    public static final Duration ONLINE_FOR = Duration.ofSeconds(12);
    private static final long NOTE_EVERY_MILLIS = 3_000;

    // A token can be newer than a restored database. Its device is listed again, so that it can be revoked.
    private static final String NOTE = """
            insert into devices (id, claims, last_seen)
            select cast(device ->> 'id' as uuid), cast(device as text), now()
            from json_array_elements(cast(cast(?1 as text) as json)) as device
            where cast(device ->> 'id' as uuid) not in (select id from revoked_devices) order by 1
            on conflict (id) do update set last_seen = excluded.last_seen""";

    private final Map<String, Device> sockets = new ConcurrentHashMap<>();
    private final Set<Device> seen = ConcurrentHashMap.newKeySet();
    private final Database database;

    Presence(Database database) {
        this.database = database;
    }

    public void seen(Device device) {
        if (Admins.isAdded(device)) {
            seen.add(device);
        }
    }

    public void connected(String connectionId, Device device) {
        if (Admins.isAdded(device)) {
            sockets.put(connectionId, device);
        }
    }

    public void disconnected(String connectionId) {
        sockets.remove(connectionId);
    }

    void start(@Observes StartupEvent event, Vertx vertx) {
        Pump pump = new Pump(vertx, "note who is online", this::note);
        vertx.setPeriodic(NOTE_EVERY_MILLIS, timer -> pump.wake());
    }

    public Uni<?> note() {
        Set<Device> there = new HashSet<>(seen);
        seen.removeAll(there);
        there.addAll(sockets.values());
        return there.isEmpty()
                ? Steps.done()
                : database.transaction(tx -> tx.call("set_config('synchronous_commit', 'off', true)")
                        .chain(() -> tx.execute(NOTE, Json.write(there))));
    }
}
