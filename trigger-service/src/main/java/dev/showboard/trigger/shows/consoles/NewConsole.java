package dev.showboard.trigger.shows.consoles;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.showboard.common.drivers.Driver;
import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Name;
import dev.showboard.common.json.Within;
import dev.showboard.trigger.links.osc.Transport;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A request for a console. Its driver's settings stand beside these fields, and only the driver can name them. */
public record NewConsole(
        UUID showId,
        Name name,
        @Nullable Host host,
        @Within(min = 1, max = 65_535) @Nullable Integer port,
        @Nullable Transport transport,
        @Within(min = 1, max = 65_535) @Nullable Integer listenPort,
        @Nullable Boolean enabled,
        @Nullable Boolean virtual,
        @Nullable UUID backupFor,
        @Nullable Boolean aimedOnly,
        @Nullable DriverId driver,
        @Nullable Boolean fromFile) {
    public NewConsole {
        if (!Boolean.TRUE.equals(virtual) && (host == null || port == null)) {
            throw Problem.invalid(host == null ? "host" : "port", "is required");
        }
    }

    record DriverId(Driver driver) {
        @JsonCreator
        static DriverId from(Field field) {
            return new DriverId(Drivers.read(field));
        }
    }

    public Console toConsole(Input settings) {
        boolean simulated = Boolean.TRUE.equals(virtual);
        Driver chosen = driver == null ? Drivers.DEFAULT : driver.driver();
        return new Console(
                UUID.randomUUID(),
                showId,
                name.text(),
                simulated ? Console.LOOPBACK : requireNonNull(host).text(),
                simulated ? 0 : requireNonNull(port),
                transport == null ? Transport.UDP : transport,
                listenPort,
                enabled == null ? backupFor == null : enabled,
                simulated,
                backupFor,
                Boolean.TRUE.equals(aimedOnly),
                List.of(),
                chosen,
                Settings.from(chosen, settings));
    }
}
