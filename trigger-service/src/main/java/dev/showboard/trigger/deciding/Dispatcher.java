package dev.showboard.trigger.deciding;

import dev.showboard.common.drivers.hog.HogCommand;
import dev.showboard.common.errors.Problem;
import dev.showboard.trigger.links.Endpoint;
import dev.showboard.trigger.links.Links;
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

/** Writes one tap to each of its consoles. It never blocks, so one that is dead or slow delays no other. */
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

    /** Never fails. */
    CompletableFuture<TapResult> dispatch(Intent tap, Plans.Plan plan) {
        // Two consoles at one address are one desk, where a second go would advance a second cue.
        Map<InetSocketAddress, CompletableFuture<HogCommand>> byAddress = new HashMap<>();
        List<CompletableFuture<HogCommand>> writes = new ArrayList<>();
        for (Console console : plan.consoles()) {
            writes.add(write(tap, plan, console, byAddress));
        }
        return CompletableFuture.allOf(writes.toArray(CompletableFuture<?>[]::new))
                .handle((all, firstFailure) -> TapResult.of(
                        tap.triggerId(),
                        IntStream.range(0, writes.size())
                                .mapToObj(i -> deliveryOf(plan.consoles().get(i), writes.get(i)))
                                .toList()));
    }

    /** Lets go of whatever keys the plan presses. */
    void releaseKeys(Plans.Plan plan) {
        for (Console console : plan.consoles()) {
            try {
                if (plan.command().apply(console) instanceof HogCommand.Keys keys) {
                    directory.endpointOf(console).ifPresent(endpoint -> links.release(endpoint, keys));
                }
            } catch (Problem neverSent) {
                // So no key is down there.
            }
        }
    }

    private CompletableFuture<HogCommand> write(
            Intent tap,
            Plans.Plan plan,
            Console console,
            Map<InetSocketAddress, CompletableFuture<HogCommand>> byAddress) {
        try {
            HogCommand command = plan.command().apply(console);
            Endpoint endpoint = directory.endpointOf(console).orElseThrow(() -> ConsoleDirectory.notFound(console));
            return byAddress.computeIfAbsent(
                    endpoint.address(),
                    address -> links.send(endpoint, command, console.keyGapMs(), tap.deadline())
                            .thenApply(sent -> {
                                meter.written(tap, command);
                                return command;
                            }));
        } catch (RuntimeException refusal) {
            return CompletableFuture.failedFuture(refusal);
        }
    }

    private TapResult.Delivery deliveryOf(Console console, CompletableFuture<HogCommand> finished) {
        try {
            feedback.sent(console, finished.join());
            return TapResult.Delivery.of(console.id(), null);
        } catch (CompletionException refusal) {
            return TapResult.Delivery.of(
                    console.id(), Taps.explain(Objects.requireNonNullElse(refusal.getCause(), refusal)));
        }
    }
}
