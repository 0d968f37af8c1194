package dev.showboard.sync.presence;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.common.async.Pump;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Database;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Notes when each device was last there, in the database, so that every replica can say who is online. */
@Singleton
public class Presence {
    public static final int ONLINE_FOR_SECONDS = 12;
    private static final long NOTE_EVERY_MILLIS = 3_000;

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
        return there.isEmpty() ? Steps.done() : database.transaction(tx -> PresenceSql.noteNow(tx, there));
    }
}
