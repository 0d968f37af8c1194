package dev.showboard.trigger.taps;

import dev.showboard.common.access.Device;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.intake.ReadYourWrites;
import dev.showboard.common.json.Input;
import dev.showboard.trigger.catalog.Catalog;
import dev.showboard.trigger.consoles.Console;
import dev.showboard.trigger.consoles.ConsoleDirectory;
import dev.showboard.trigger.disk.LocalFolder;
import dev.showboard.trigger.feedback.Feedback;
import dev.showboard.trigger.journal.Journal;
import dev.showboard.trigger.links.Links;
import dev.showboard.trigger.links.ServerClock;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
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
import java.util.concurrent.CompletableFuture;

/**
 * Runs the tap path before the service listens, so that the first real tap does not pay for loading it. It has its own
 * catalog, journal and loopback socket: no console is reached and no event is published.
 */
@Singleton
class WarmUp {
    // Each pass stays within one device's allowance. Together they have the playback path fully compiled.
    private static final int PASSES = 4;
    private static final int ROUNDS = 5;
    private static final int LIST_ROUNDS = 400;

    void run(@Observes StartupEvent event, ServerClock clock, ReadYourWrites readYourWrites, LocalFolder folder)
            throws IOException {
        Links links = new Links(clock);
        Path scratch = folder.resolve("warm-up");
        try (DatagramSocket sink = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            Console console = Console.from(Input.parse(
                    """
                    {"showId":"%s","name":"Sink","host":"%s","port":%s,"keyGapMs":0}""".formatted(UUID.randomUUID(), sink.getLocalAddress().getHostAddress(), sink.getLocalPort())));
            ConsoleDirectory directory = new ConsoleDirectory();
            directory.replace(List.of(console)).join();
            links.keepOnly(Set.of(directory.endpointOf(console).orElseThrow()), (from, message) -> {})
                    .join();
            Catalog catalog = new Catalog();
            var dispatcher = new Dispatcher(directory, links, new Feedback(directory, links, clock), new TapMeter());
            var journal = new Journal(scratch, 2 << 20, clock::now);
            for (int pass = 0; pass < PASSES; pass++) {
                Taps taps = new Taps(
                        new Plans(catalog, directory),
                        new Attempts(catalog),
                        dispatcher,
                        journal,
                        clock,
                        readYourWrites);
                taps.open();
                tapEveryType(new TapFrames(taps, clock), catalog, console.showId(), clock);
            }
        } catch (IOException fullDisk) {
            // A cold start is better than none.
        } finally {
            links.close();
            for (File file : Objects.requireNonNullElse(scratch.toFile().listFiles(), new File[0])) {
                Files.deleteIfExists(file.toPath());
            }
        }
    }

    private static void tapEveryType(TapFrames frames, Catalog catalog, UUID showId, ServerClock clock) {
        for (ObjectType type : ObjectType.values()) {
            UUID objectId = UUID.randomUUID();
            catalog.apply(
                    new ShowObjectChanged(showId, objectId, 1, 1, type, "1", null, "", "gray", false, 1, List.of()));
            for (int round = 0; round < (type == ObjectType.LIST ? LIST_ROUNDS : ROUNDS); round++) {
                Rehearsal peer = new Rehearsal(Device.admin(), new CompletableFuture<>());
                frames.answer(peer, frame(objectId, clock.now()));
                peer.answer().join();
            }
        }
    }

    private record Rehearsal(Device device, CompletableFuture<String> answer) implements TapFrames.Peer {
        @Override
        public void reply(String frame) {
            answer.complete(frame);
        }

        @Override
        public void watch(UUID showId) {}
    }

    private static String frame(UUID objectId, long now) {
        return """
                {"type":"trigger","triggerId":"%s","objectId":"%s","itemId":"%2$s","action":"go","objectVersion":1,"sentAt":%3$s%4$s}""".formatted(UUID.randomUUID(), objectId, now, now % 2 == 0 ? "" : ".5");
    }
}
