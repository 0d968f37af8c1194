package dev.showboard.trigger.shows.consoles;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.drivers.Driver;
import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.WireNames;
import dev.showboard.trigger.links.osc.Transport;
import java.util.List;
import java.util.Objects;

/** A console as the API gives it and the snapshot keeps it: its driver's settings stand among the other fields. */
final class ConsoleView {
    private ConsoleView() {}

    static ObjectNode of(Console console) {
        ObjectNode json = Json.object()
                .put("id", console.id().toString())
                .put("showId", console.showId().toString())
                .put("name", console.name())
                .put("driver", console.driver().description().id())
                .put("host", console.host())
                .put("port", console.port())
                .put("transport", WireNames.of(console.transport()))
                .put("listenPort", console.listenPort())
                .put("enabled", console.enabled())
                .put("virtual", console.virtual())
                .put("backupFor", Objects.toString(console.backupFor(), null))
                .put("aimedOnly", console.aimedOnly())
                .putPOJO("formerIds", console.formerIds());
        console.settings().values().forEach(json::putPOJO);
        return json;
    }

    static List<ObjectNode> of(List<Console> consoles) {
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
