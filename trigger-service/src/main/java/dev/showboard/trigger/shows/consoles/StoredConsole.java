package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.drivers.hog.Dialect;
import dev.showboard.trigger.links.osc.Transport;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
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

    @Enumerated(EnumType.STRING)
    Dialect dialect;

    @Nullable
    Integer listenPort;

    boolean enabled;
    int keyGapMs;
    boolean clearCommandLine;
    boolean virtual;

    @Nullable
    UUID backupFor;

    boolean aimedOnly;

    static StoredConsole of(Console console) {
        StoredConsole row = new StoredConsole();
        row.id = console.id();
        row.showId = console.showId();
        row.name = console.name();
        row.host = console.host();
        row.port = console.port();
        row.transport = console.transport();
        row.dialect = console.dialect();
        row.listenPort = console.listenPort();
        row.enabled = console.enabled();
        row.keyGapMs = console.keyGapMs();
        row.clearCommandLine = console.clearCommandLine();
        row.virtual = console.virtual();
        row.backupFor = console.backupFor();
        row.aimedOnly = console.aimedOnly();
        return row;
    }

    Console console() {
        return new Console(
                id,
                showId,
                name,
                host,
                port,
                transport,
                dialect,
                listenPort,
                enabled,
                keyGapMs,
                clearCommandLine,
                virtual,
                backupFor,
                aimedOnly);
    }
}
