package dev.showboard.trigger.shows.simulators;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.hog.HogReports;
import dev.showboard.common.drivers.hog.VirtualHog;
import dev.showboard.common.json.Json;
import dev.showboard.common.sockets.Outlet;
import dev.showboard.trigger.links.Traffic;
import dev.showboard.trigger.links.osc.Transport;
import io.vertx.core.Vertx;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A virtual console: a model of a Hog behind a real socket on loopback. */
final class Simulator {
    private static final int KEPT_MESSAGES = 200;
    private static final long HEARTBEAT_MILLIS = 1_000;

    private final VirtualHog hog = new VirtualHog();
    private final Traffic received = new Traffic(KEPT_MESSAGES);
    private final Map<String, Outlet> watchers = new HashMap<>();
    private final Vertx vertx;
    private final UUID showId;
    private final SimulatorPort port;
    private final long heartbeat;

    /** Blocks until it listens: on the preferred port if that is free, else on any. */
    Simulator(Vertx vertx, UUID showId, Transport transport, int preferredPort) {
        this.vertx = vertx;
        this.showId = showId;
        this.port = new SimulatorPort(vertx, transport, preferredPort, this::receive);
        this.heartbeat = vertx.setPeriodic(HEARTBEAT_MILLIS, timer -> beat());
    }

    UUID showId() {
        return showId;
    }

    SimulatorPort port() {
        return port;
    }

    List<Traffic.Entry> received() {
        return received.after(0);
    }

    synchronized VirtualHog.State state() {
        return hog.state();
    }

    synchronized void watch(String connectionId, Outlet watcher) {
        watchers.put(connectionId, watcher);
        watcher.send(frame(received()));
    }

    synchronized void unwatch(String connectionId) {
        watchers.remove(connectionId);
    }

    /** Blocks until its port is free. */
    void close() {
        vertx.cancelTimer(heartbeat);
        port.close();
        synchronized (this) {
            List.copyOf(watchers.values()).forEach(watcher -> watcher.close("The virtual console is gone."));
        }
    }

    void beat() {
        port.report(List.of(
                OscMessage.of(HogReports.HEARTBEAT, Instant.now().toString().substring(11, 19))));
    }

    private synchronized void receive(OscMessage message) {
        long sequence = received.note(Traffic.Direction.IN, message);
        port.report(hog.receive(message));
        List.copyOf(watchers.values()).forEach(watcher -> watcher.send(frame(received.after(sequence - 1))));
    }

    private String frame(List<Traffic.Entry> messages) {
        return Json.write(Json.object()
                .put("type", "received")
                .putPOJO("messages", messages)
                .putPOJO("state", hog.state()));
    }
}
