package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.drivers.Driver;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.errors.Problem;
import dev.showboard.trigger.links.osc.Transport;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A console's settings.
 *
 * @param virtual whether it is a simulator that this service runs on loopback, and whose port it chooses
 * @param backupFor the console that this one stands in for; the two are never enabled together
 * @param aimedOnly whether it gets only the objects that are aimed at it; a backup follows its main instead
 * @param formerIds deleted consoles whose place it has taken
 * @param settings those that only its driver understands
 */
public record Console(
        UUID id,
        UUID showId,
        String name,
        String host,
        int port,
        Transport transport,
        @Nullable Integer listenPort,
        boolean enabled,
        boolean virtual,
        @Nullable UUID backupFor,
        boolean aimedOnly,
        List<UUID> formerIds,
        Driver driver,
        Settings settings) {
    static final String LOOPBACK = "127.0.0.1";

    public Console {
        if (virtual && !driver.description().simulator()) {
            throw Problem.invalid("virtual", "cannot be set, since this driver has no simulator");
        }
    }

    /** Shared by a console and its backups, so that what is aimed at one follows a switch-over. */
    public UUID family() {
        return backupFor == null ? id : backupFor;
    }

    Console with(int newPort, boolean nowEnabled) {
        return copy(newPort, nowEnabled, backupFor, aimedOnly, formerIds);
    }

    Console inPlace(@Nullable UUID newBackupFor, boolean nowAimedOnly, List<UUID> newFormerIds) {
        return copy(port, enabled, newBackupFor, nowAimedOnly, newFormerIds);
    }

    private Console copy(int port, boolean enabled, @Nullable UUID backupFor, boolean aimedOnly, List<UUID> formerIds) {
        return new Console(
                id,
                showId,
                name,
                host,
                port,
                transport,
                listenPort,
                enabled,
                virtual,
                backupFor,
                aimedOnly,
                formerIds,
                driver,
                settings);
    }

    boolean isWiredAs(Console other) {
        return host.equals(other.host)
                && port == other.port
                && transport == other.transport
                && Objects.equals(listenPort, other.listenPort);
    }
}
