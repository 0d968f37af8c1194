package dev.showboard.trigger.entry;

import dev.showboard.common.access.Device;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.intake.ReadYourWrites;
import dev.showboard.common.json.Input;
import dev.showboard.trigger.deciding.Rehearsal;
import dev.showboard.trigger.deciding.TapRequest;
import dev.showboard.trigger.links.ServerClock;
import dev.showboard.trigger.shows.disk.LocalFolder;
import io.quarkus.runtime.ImageMode;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** Runs the tap path before the service listens, so that the first real tap does not pay for loading it. */
@Singleton
class WarmUp {
    // A native image has nothing to compile, so more than one tap of each type would only cost time and memory.
    private static final boolean NATIVE = ImageMode.current().isNativeImage();
    // Each pass stays within one device's allowance. Together they have the playback path fully compiled.
    private static final int PASSES = NATIVE ? 1 : 4;
    private static final int ROUNDS = NATIVE ? 1 : 5;
    private static final int LIST_ROUNDS = NATIVE ? 1 : 400;

    void run(@Observes StartupEvent event, ServerClock clock, ReadYourWrites readYourWrites, LocalFolder folder) {
        try (Rehearsal rehearsal = new Rehearsal(clock, folder.resolve("warm-up"))) {
            for (int pass = 0; pass < PASSES; pass++) {
                tapEveryType(new TapFrames(rehearsal.newTaps(readYourWrites), new TapAges(), clock), rehearsal, clock);
            }
        } catch (IOException fullDisk) {
            // A cold start is better than none.
        }
        // Jackson studies a type when it first binds one.
        Input others = Input.parse("""
                {"showId":"%s","type":"list","number":1}""".formatted(UUID.randomUUID()));
        List.of(TapRequest.ReleaseAll.class, TapRequest.Named.class).forEach(others::as);
    }

    private static void tapEveryType(TapFrames frames, Rehearsal rehearsal, ServerClock clock) {
        for (ObjectType type : ObjectType.values()) {
            UUID objectId = rehearsal.newObject(type);
            for (int round = 0; round < (type == ObjectType.LIST ? LIST_ROUNDS : ROUNDS); round++) {
                StandIn peer = new StandIn(Device.admin(), new CompletableFuture<>());
                long now = clock.now();
                frames.answer(peer, frame(objectId, now), Arrival.at(now));
                peer.answer().join();
            }
        }
    }

    private record StandIn(Device device, CompletableFuture<String> answer) implements TapFrames.Peer {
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
