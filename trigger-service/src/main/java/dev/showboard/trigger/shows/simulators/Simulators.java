package dev.showboard.trigger.shows.simulators;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.drivers.Simulation;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Ids;
import dev.showboard.trigger.links.osc.Transport;
import dev.showboard.trigger.shows.allowance.Allowance;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** The running virtual consoles, by console id. One thread starts and stops them; any may read. */
@Singleton
public class Simulators {
    private final Map<UUID, Simulator> running = new ConcurrentHashMap<>();
    private final Vertx vertx;

    Simulators(Vertx vertx) {
        this.vertx = vertx;
    }

    /** Starts the simulator unless it is running, and gives its port. It may block. */
    public int run(UUID consoleId, UUID showId, Transport transport, int preferredPort, Simulation desk) {
        Simulator old = running.get(consoleId);
        if (old != null && old.port().transport() != transport) {
            running.remove(consoleId);
            old.close();
        }
        Simulator simulator =
                running.computeIfAbsent(consoleId, id -> new Simulator(vertx, showId, transport, preferredPort, desk));
        simulator.play(desk);
        return simulator.port().number();
    }

    /** Sets where a simulator on UDP sends its feedback. */
    public void reportTo(UUID consoleId, int port) {
        Optional.ofNullable(running.get(consoleId)).ifPresent(simulator -> {
            simulator.port().reportTo(port);
            simulator.beat();
        });
    }

    public void keepWithin(UUID consoleId, Allowance allowance) {
        Optional.ofNullable(running.get(consoleId)).ifPresent(simulator -> simulator.keepWithin(allowance));
    }

    public void keepOnly(Set<UUID> consoleIds) {
        running.forEach((id, simulator) -> {
            if (!consoleIds.contains(id)) {
                running.remove(id);
                simulator.close();
            }
        });
    }

    Optional<Simulator> find(String id) {
        return Optional.ofNullable(running.get(Ids.inPath("virtual console", id)));
    }

    Simulator get(String id, Device device) {
        device.require(Role.VIEWER, Reach.SHOW);
        Simulator simulator = get(id);
        device.requireShow(simulator.showId());
        return simulator;
    }

    Simulator get(String id) {
        return find(id).orElseThrow(() -> Problem.notFound("virtual console"));
    }
}
