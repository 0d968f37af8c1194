package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.drivers.Driver;
import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import dev.showboard.trigger.links.osc.Transport;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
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
    private static final String LOOPBACK = "127.0.0.1";
    private static final Pattern HOST_NAME = Pattern.compile("(\\w[\\w-]{0,62}\\.)*(?!\\d+\\.?$)\\w[\\w-]{0,62}\\.?");

    public static Console from(Input input) {
        UUID showId = input.required("showId").id();
        boolean virtual = input.optional("virtual").map(Field::bool).orElse(false);
        String name = input.required("name").name();
        String host = virtual ? LOOPBACK : host(input.required("host"));
        int port = virtual ? 0 : port(input.required("port"));
        boolean enabled = input.optional("backupFor").isEmpty();
        Driver driver = input.optional("driver").map(Drivers::read).orElse(Drivers.DEFAULT);
        return new Console(
                        UUID.randomUUID(),
                        showId,
                        name,
                        host,
                        port,
                        Transport.UDP,
                        null,
                        enabled,
                        virtual,
                        null,
                        false,
                        List.of(),
                        driver,
                        Settings.NONE)
                .with(input, Input::optional, driver, Settings.from(driver, input));
    }

    /** Shared by a console and its backups, so that what is aimed at one follows a switch-over. */
    public UUID family() {
        return backupFor == null ? id : backupFor;
    }

    /** Changes only the fields that the input names. A simulator that is given another address becomes a real console. */
    Console patched(Input input) {
        Driver newDriver = input.change("driver").map(Drivers::read).orElse(driver);
        return with(input, Input::change, newDriver, settings.patched(newDriver, input));
    }

    Console with(int newPort, boolean nowEnabled) {
        return new Console(
                id,
                showId,
                name,
                host,
                newPort,
                transport,
                listenPort,
                nowEnabled,
                virtual,
                backupFor,
                aimedOnly,
                formerIds,
                driver,
                settings);
    }

    Console inPlace(@Nullable UUID newBackupFor, boolean nowAimedOnly, List<UUID> newFormerIds) {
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
                newBackupFor,
                nowAimedOnly,
                newFormerIds,
                driver,
                settings);
    }

    boolean isWiredAs(Console other) {
        return host.equals(other.host)
                && port == other.port
                && transport == other.transport
                && Objects.equals(listenPort, other.listenPort);
    }

    private Console with(
            Input input, BiFunction<Input, String, Optional<Field>> fields, Driver newDriver, Settings newSettings) {
        String newHost = fields.apply(input, "host").map(Console::host).orElse(host);
        int newPort = fields.apply(input, "port").map(Console::port).orElse(port);
        boolean staysVirtual = fields.apply(input, "virtual")
                .map(Field::bool)
                .orElse(virtual && newHost.equals(host) && newPort == port);
        if (staysVirtual && !newDriver.description().simulator()) {
            throw Problem.invalid("virtual", "cannot be set, since this driver has no simulator");
        }
        return new Console(
                id,
                showId,
                fields.apply(input, "name").map(Field::name).orElse(name),
                staysVirtual ? LOOPBACK : newHost,
                // Port 0 has one chosen. A real console's port must not be taken over by a simulator.
                staysVirtual ? (virtual ? port : 0) : newPort,
                fields.apply(input, "transport")
                        .map(field -> field.oneOf(Transport.class))
                        .orElse(transport),
                input.has("listenPort")
                        ? input.optional("listenPort").map(Console::port).orElse(null)
                        : listenPort,
                fields.apply(input, "enabled").map(Field::bool).orElse(enabled),
                staysVirtual,
                input.has("backupFor")
                        ? input.optional("backupFor").map(Field::id).orElse(null)
                        : backupFor,
                fields.apply(input, "aimedOnly").map(Field::bool).orElse(aimedOnly),
                formerIds,
                newDriver,
                newSettings);
    }

    private static int port(Field field) {
        return field.whole(1, 65_535);
    }

    private static String host(Field field) {
        String host = field.name();
        InetAddress literal = NetUtil.createInetAddressFromIpAddressString(host);
        if (literal == null ? !HOST_NAME.matcher(host).matches() : literal.isAnyLocalAddress()) {
            throw field.invalid("must be the console's IP address or host name, without a port");
        }
        return host;
    }
}
