package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.drivers.Driver;
import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Json;
import dev.showboard.trigger.links.osc.Transport;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A console's row. */
@Entity
@Table(name = "consoles")
class StoredConsole {
    @Id
    UUID id;

    UUID showId;
    String name;
    String host;
    int port;

    @Enumerated(EnumType.STRING)
    Transport transport;

    @Nullable
    Integer listenPort;

    boolean enabled;
    boolean virtual;

    @Nullable
    UUID backupFor;

    boolean aimedOnly;
    UUID[] formerIds;
    String driver;
    String settings;

    static StoredConsole of(Console console) {
        StoredConsole row = new StoredConsole();
        row.id = console.id();
        row.showId = console.showId();
        row.name = console.name();
        row.host = console.host();
        row.port = console.port();
        row.transport = console.transport();
        row.listenPort = console.listenPort();
        row.enabled = console.enabled();
        row.virtual = console.virtual();
        row.backupFor = console.backupFor();
        row.aimedOnly = console.aimedOnly();
        row.formerIds = console.formerIds().toArray(UUID[]::new);
        row.driver = console.driver().description().id();
        row.settings = Json.write(console.settings().values());
        return row;
    }

    Console console() {
        Driver named = Drivers.named(driver);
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
                List.of(formerIds),
                named,
                Settings.from(named, Input.parse(settings)));
    }
}
