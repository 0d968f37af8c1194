package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.drivers.hog.Dialect;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import dev.showboard.trigger.links.osc.Transport;
import io.netty.util.NetUtil;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.net.InetAddress;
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
 * @param aimedOnly whether it gets only the objects that are aimed at it
 */
@RegisterForReflection
public record Console(
        UUID id,
        UUID showId,
        String name,
        String host,
        int port,
        Transport transport,
        Dialect dialect,
        @Nullable Integer listenPort,
        boolean enabled,
        int keyGapMs,
        boolean clearCommandLine,
        boolean virtual,
        @Nullable UUID backupFor,
        boolean aimedOnly) {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int MAX_KEY_GAP_MS = 50;
    private static final Pattern HOST_NAME = Pattern.compile("(\\w[\\w-]{0,62}\\.)*(?!\\d+\\.?$)\\w[\\w-]{0,62}\\.?");

    public static Console from(Input input) {
        UUID showId = input.required("showId").id();
        boolean virtual = input.optional("virtual").map(Field::bool).orElse(false);
        String name = input.required("name").name();
        String host = virtual ? LOOPBACK : host(input.required("host"));
        int port = virtual ? 0 : port(input.required("port"));
        boolean enabled = input.optional("backupFor").isEmpty();
        return new Console(
                        UUID.randomUUID(),
                        showId,
                        name,
                        host,
                        port,
                        Transport.UDP,
                        Dialect.ADDRESS,
                        null,
                        enabled,
                        1,
                        true,
                        virtual,
                        null,
                        false)
                .with(input, Input::optional);
    }

    /** Shared by a console and its backups, so that what is aimed at one follows a switch-over. */
    public UUID family() {
        return backupFor == null ? id : backupFor;
    }

    /** Changes only the fields that the input names. A simulator that is given another address becomes a real console. */
    Console patched(Input input) {
        return with(input, Input::change);
    }

    Console with(int newPort, boolean nowEnabled) {
        return new Console(
                id,
                showId,
                name,
                host,
                newPort,
                transport,
                dialect,
                listenPort,
                nowEnabled,
                keyGapMs,
                clearCommandLine,
                virtual,
                backupFor,
                aimedOnly);
    }

    private Console with(Input input, BiFunction<Input, String, Optional<Field>> fields) {
        String newHost = fields.apply(input, "host").map(Console::host).orElse(host);
        int newPort = fields.apply(input, "port").map(Console::port).orElse(port);
        boolean staysVirtual = fields.apply(input, "virtual")
                .map(Field::bool)
                .orElse(virtual && newHost.equals(host) && newPort == port);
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
                fields.apply(input, "dialect")
                        .map(field -> field.oneOf(Dialect.class))
                        .orElse(dialect),
                input.has("listenPort")
                        ? input.optional("listenPort").map(Console::port).orElse(null)
                        : listenPort,
                fields.apply(input, "enabled").map(Field::bool).orElse(enabled),
                fields.apply(input, "keyGapMs")
                        .map(field -> field.whole(0, MAX_KEY_GAP_MS))
                        .orElse(keyGapMs),
                fields.apply(input, "clearCommandLine").map(Field::bool).orElse(clearCommandLine),
                staysVirtual,
                input.has("backupFor")
                        ? input.optional("backupFor").map(Field::id).orElse(null)
                        : backupFor,
                fields.apply(input, "aimedOnly").map(Field::bool).orElse(aimedOnly));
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
