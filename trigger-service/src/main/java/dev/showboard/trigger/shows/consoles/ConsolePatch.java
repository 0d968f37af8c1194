package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.drivers.Driver;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Name;
import dev.showboard.common.json.Patch;
import dev.showboard.common.json.Within;
import dev.showboard.trigger.links.osc.Transport;
import java.util.Optional;
import java.util.UUID;

/** A change to a console, with its driver's settings beside it as in {@link NewConsole}. */
record ConsolePatch(
        Optional<Name> name,
        Optional<Host> host,
        @Within(min = 1, max = 65_535) Optional<Integer> port,
        Optional<Transport> transport,
        @Within(min = 1, max = 65_535) Patch<Integer> listenPort,
        Optional<Boolean> enabled,
        Optional<Boolean> virtual,
        Patch<UUID> backupFor,
        Optional<Boolean> aimedOnly,
        Optional<NewConsole.DriverId> driver) {
    /** A simulator that is given another address becomes a real console. */
    Console applyTo(Console old, Input settings) {
        Driver newDriver = driver.map(NewConsole.DriverId::driver).orElse(old.driver());
        String newHost = host.map(Host::text).orElse(old.host());
        int newPort = port.orElse(old.port());
        boolean simulated = virtual.orElse(old.virtual() && newHost.equals(old.host()) && newPort == old.port());
        return new Console(
                old.id(),
                old.showId(),
                name.map(Name::text).orElse(old.name()),
                simulated ? Console.LOOPBACK : newHost,
                // Port 0 has one chosen. A real console's port must not be taken over by a simulator.
                simulated ? (old.virtual() ? old.port() : 0) : newPort,
                transport.orElse(old.transport()),
                listenPort.applyTo(old.listenPort()),
                enabled.orElse(old.enabled()),
                simulated,
                backupFor.applyTo(old.backupFor()),
                aimedOnly.orElse(old.aimedOnly()),
                old.formerIds(),
                newDriver,
                old.settings().patched(newDriver, settings));
    }
}
