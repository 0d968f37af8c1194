package dev.showboard.trigger.shows.consoles;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import dev.showboard.common.drivers.Driver;
import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import dev.showboard.trigger.links.osc.Transport;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A console as the API gives it and the snapshot keeps it: its driver's settings stand among the other fields. */
record ConsoleView(
        UUID id,
        UUID showId,
        String name,
        String driver,
        String host,
        int port,
        Transport transport,
        @Nullable Integer listenPort,
        boolean enabled,
        boolean virtual,
        @Nullable UUID backupFor,
        boolean aimedOnly,
        List<UUID> formerIds,
        @JsonAnyGetter Map<String, @Nullable Object> settings) {
    static ConsoleView of(Console console) {
        return new ConsoleView(
                console.id(),
                console.showId(),
                console.name(),
                console.driver().description().id(),
                console.host(),
                console.port(),
                console.transport(),
                console.listenPort(),
                console.enabled(),
                console.virtual(),
                console.backupFor(),
                console.aimedOnly(),
                console.formerIds(),
                console.settings().values());
    }

    static List<ConsoleView> of(List<Console> consoles) {
        return consoles.stream().map(ConsoleView::of).toList();
    }

    /** For what this or an earlier release wrote. */
    static Console read(String line) {
        Input json = Input.parse(line);
        Driver driver = json.optional("driver").map(Drivers::read).orElse(Drivers.DEFAULT);
        return new Console(
                json.required("id").id(),
                json.required("showId").id(),
                json.required("name").text(),
                json.required("host").text(),
                json.required("port").whole(0, 65_535),
                json.required("transport").oneOf(Transport.class),
                json.optional("listenPort").map(port -> port.whole(1, 65_535)).orElse(null),
                json.required("enabled").bool(),
                json.required("virtual").bool(),
                json.optional("backupFor").map(Field::id).orElse(null),
                json.optional("aimedOnly").map(Field::bool).orElse(false),
                json.optional("formerIds").stream()
                        .flatMap(ids -> ids.list(Integer.MAX_VALUE).stream())
                        .map(Field::id)
                        .toList(),
                driver,
                Settings.from(driver, json));
    }
}
