package dev.showboard.trigger.deciding;

import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.intake.ReadYourWrites;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.WireNames;
import dev.showboard.trigger.links.Links;
import dev.showboard.trigger.links.ServerClock;
import dev.showboard.trigger.record.journal.Journal;
import dev.showboard.trigger.shows.catalog.Catalog;
import dev.showboard.trigger.shows.consoles.Console;
import dev.showboard.trigger.shows.consoles.ConsoleDirectory;
import dev.showboard.trigger.shows.consoles.NewConsole;
import dev.showboard.trigger.shows.status.Feedback;
import io.micrometer.prometheus.PrometheusConfig;
import io.micrometer.prometheus.PrometheusMeterRegistry;
import java.io.File;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/** A private tap path with its own catalog, journal and loopback socket: no console is reached and no event is published. */
public final class Rehearsal implements AutoCloseable {
    private final UUID showId = UUID.randomUUID();
    private final Catalog catalog = new Catalog();
    private final ConsoleDirectory directory = new ConsoleDirectory();
    private final ServerClock clock;
    private final Path scratch;
    private final Journal journal;
    private final DatagramSocket sink;
    private final Links links;

    /** Blocks. */
    public Rehearsal(ServerClock clock, Path scratch) throws IOException {
        this.clock = clock;
        this.scratch = scratch;
        this.journal = new Journal(scratch, 2 << 20, clock::now);
        this.sink = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        this.links = new Links(clock);
        Input desk = Input.parse("""
                {"showId":"%s","name":"Sink","host":"%s","port":%s}""".formatted(showId, sink.getLocalAddress().getHostAddress(), sink.getLocalPort()));
        Console console = desk.as(NewConsole.class).toConsole(desk);
        directory.replace(List.of(console)).join();
        links.keepOnly(Set.of(directory.endpointOf(console).orElseThrow()), (from, message) -> {})
                .join();
    }

    /** Each has a rate limit of its own. */
    public Taps newTaps(ReadYourWrites readYourWrites) {
        TapMeter meter = new TapMeter(new PrometheusMeterRegistry(PrometheusConfig.DEFAULT));
        Dispatcher dispatcher = new Dispatcher(directory, links, new Feedback(directory, catalog, links, clock), meter);
        Decisions decisions = new Decisions(catalog, directory);
        Taps taps = new Taps(decisions, new TapDescriber(catalog), dispatcher, journal, clock, readYourWrites);
        taps.open();
        return taps;
    }

    public UUID newObject(ObjectType type) {
        UUID id = UUID.randomUUID();
        // As JSON, so that a field which the event gains takes its default.
        String event = """
                {"showId":"%s","objectId":"%s","version":1,"commandVersion":1,"type":"%s","number":"1","name":"",
                "color":"gray","master":1,"members":[]}""".formatted(showId, id, WireNames.of(type));
        catalog.apply(Json.read(event, ShowObjectChanged.class));
        return id;
    }

    @Override
    public void close() throws IOException {
        links.close();
        sink.close();
        for (File file : Objects.requireNonNullElse(scratch.toFile().listFiles(), new File[0])) {
            Files.deleteIfExists(file.toPath());
        }
    }
}
