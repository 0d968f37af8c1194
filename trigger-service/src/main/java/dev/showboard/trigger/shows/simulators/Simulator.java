package dev.showboard.trigger.shows.simulators;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Simulation;
import dev.showboard.common.json.Json;
import dev.showboard.common.sockets.Outlet;
import dev.showboard.trigger.links.Traffic;
import dev.showboard.trigger.links.osc.Transport;
import dev.showboard.trigger.shows.allowance.Allowance;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.vertx.core.Vertx;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A virtual console: its driver's simulation behind a real socket on loopback. */
final class Simulator {
    private static final int KEPT_MESSAGES = 200;
    private static final long HEARTBEAT_MILLIS = 1_000;

    private final Traffic received = new Traffic(KEPT_MESSAGES, Allowance.WHOLE.monitorBytes());
    private final Map<String, Outlet> watchers = new HashMap<>();
    private final Vertx vertx;
    private final UUID showId;
    private final SimulatorPort port;
    private final long heartbeat;
    private Simulation desk;

    @RegisterForReflection
    record Received(List<Traffic.Entry> messages, Simulation.State state) {}

    /** Blocks until it listens: on the preferred port if that is free, else on any. */
    Simulator(Vertx vertx, UUID showId, Transport transport, int preferredPort, Simulation desk) {
        this.desk = desk;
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

    synchronized Simulation.State state() {
        return desk.state();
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

    /** Becomes another kind of desk, with nothing running. The same kind carries on. */
    synchronized void play(Simulation wanted) {
        if (!wanted.model().equals(desk.model())) {
            desk = wanted;
            tellWatchers(List.of());
        }
    }

    synchronized void keepWithin(Allowance allowance) {
        received.holdAtMost(allowance.monitorBytes());
        desk.holdAtMost(allowance.playbacks());
    }

    synchronized void beat() {
        port.report(desk.beat(LocalTime.now(ZoneOffset.UTC)));
    }

    private synchronized void receive(OscMessage message) {
        long sequence = received.note(Traffic.Direction.IN, message, false);
        port.report(desk.receive(message));
        if (!watchers.isEmpty()) {
            tellWatchers(received.after(sequence - 1));
        }
    }

    private void tellWatchers(List<Traffic.Entry> messages) {
        String frame = frame(messages);
        List.copyOf(watchers.values()).forEach(watcher -> watcher.send(frame));
    }

    private String frame(List<Traffic.Entry> messages) {
        return Json.frame("received", new Received(messages, desk.state()));
    }
}
