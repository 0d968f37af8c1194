package dev.showboard.trigger.deciding;

import dev.showboard.common.drivers.Transmission;
import dev.showboard.common.errors.Problem;
import dev.showboard.trigger.links.Endpoint;
import dev.showboard.trigger.links.Links;
import dev.showboard.trigger.links.Turn;
import dev.showboard.trigger.record.journal.TapResult;
import dev.showboard.trigger.shows.consoles.Console;
import dev.showboard.trigger.shows.consoles.ConsoleDirectory;
import dev.showboard.trigger.shows.status.Feedback;
import jakarta.inject.Singleton;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;

/** Hands one intent to the link of each of its consoles. It never blocks, so one that is dead or slow delays no other. */
@Singleton
class Dispatcher {
    private final ConsoleDirectory directory;
    private final Links links;
    private final Feedback feedback;
    private final TapMeter meter;

    Dispatcher(ConsoleDirectory directory, Links links, Feedback feedback, TapMeter meter) {
        this.directory = directory;
        this.links = links;
        this.feedback = feedback;
        this.meter = meter;
    }

    /** Never fails. {@code heldUp} is for an intent that has waited since it came in. */
    CompletableFuture<TapResult> dispatch(Intent intent, Decisions.Decision decision, boolean heldUp) {
        Turn turn = new Turn(intent.deadline(), intent.readAtNanos(), heldUp);
        // Two consoles at one address are one desk, where a second go would advance a second cue.
        Map<InetSocketAddress, CompletableFuture<Void>> byAddress = new HashMap<>();
        List<CompletableFuture<Void>> writes = new ArrayList<>();
        for (Console console : decision.consoles()) {
            try {
                Transmission transmission = transmissionOf(decision, console);
                Endpoint endpoint = directory.endpointOf(console).orElseThrow(() -> ConsoleDirectory.notFound(console));
                writes.add(byAddress.computeIfAbsent(
                        endpoint.address(), address -> write(intent, console, endpoint, transmission, turn)));
            } catch (RuntimeException refusal) {
                writes.add(CompletableFuture.failedFuture(refusal));
            }
        }
        return CompletableFuture.allOf(writes.toArray(CompletableFuture<?>[]::new))
                .handle((all, firstFailure) -> TapResult.of(
                        intent.triggerId(),
                        IntStream.range(0, writes.size())
                                .mapToObj(i -> resultOn(decision.consoles().get(i), writes.get(i)))
                                .toList()));
    }

    /** For a decision that an earlier run may have left half sent. */
    void cleanUp(Decisions.Decision decision) {
        for (Console console : decision.consoles()) {
            try {
                Transmission transmission = transmissionOf(decision, console);
                directory.endpointOf(console).ifPresent(endpoint -> links.cleanUp(endpoint, transmission));
            } catch (Problem neverSent) {
                // So no key is down there.
            }
        }
    }

    private Transmission transmissionOf(Decisions.Decision decision, Console console) {
        return decision.transmission().apply(console.driver(), feedback.settingsOf(console));
    }

    private CompletableFuture<Void> write(
            Intent intent, Console console, Endpoint endpoint, Transmission transmission, Turn turn) {
        long began = System.nanoTime();
        return links.send(endpoint, transmission, turn, written -> {
            if (written.size() == transmission.messages().size()) {
                meter.written(intent, transmission);
            }
            feedback.sent(console.showId(), endpoint, written, began);
        });
    }

    private static TapResult.OnConsole resultOn(Console console, CompletableFuture<Void> finished) {
        try {
            finished.join();
            return TapResult.OnConsole.of(console.id(), null);
        } catch (CompletionException refusal) {
            return TapResult.OnConsole.of(
                    console.id(), Taps.explain(Objects.requireNonNullElse(refusal.getCause(), refusal)));
        }
    }
}
