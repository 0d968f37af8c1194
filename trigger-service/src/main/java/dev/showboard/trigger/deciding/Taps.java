package dev.showboard.trigger.deciding;

import dev.showboard.common.access.Device;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.intake.NotHeardOf;
import dev.showboard.common.intake.ReadYourWrites;
import dev.showboard.common.limits.Holder;
import dev.showboard.common.limits.RateLimit;
import dev.showboard.trigger.links.ServerClock;
import dev.showboard.trigger.record.journal.Journal;
import dev.showboard.trigger.record.journal.Tap;
import dev.showboard.trigger.record.journal.TapResult;
import dev.showboard.trigger.record.journal.Trigger;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/**
 * The one door to the consoles: every intent enters here, whoever asks. It works from memory, at most once, in order, and
 * never late.
 */
@Singleton
public class Taps {
    private static final Logger LOG = Logger.getLogger(Taps.class);
    private static final Duration PATIENCE = Duration.ofMillis(250);
    private static final long FLOOD_NOTE_MILLIS = 1_000;

    private final RecentTaps recent = new RecentTaps();
    private final PacketBudget packets = new PacketBudget();
    // Taps that reach no console could otherwise push those that did out of the journal and the history.
    private final RateLimit refusalsNoted = new RateLimit(5_000, 10);
    private final AtomicLong floodNotedAt = new AtomicLong();
    private final List<Consumer<Trigger>> observers = new CopyOnWriteArrayList<>();
    private final Decisions decisions;
    private final TapDescriber describer;
    private final Dispatcher dispatcher;
    private final Journal journal;
    private final ServerClock clock;
    private final ReadYourWrites readYourWrites;
    private volatile boolean open;

    Taps(
            Decisions decisions,
            TapDescriber describer,
            Dispatcher dispatcher,
            Journal journal,
            ServerClock clock,
            ReadYourWrites readYourWrites) {
        this.decisions = decisions;
        this.describer = describer;
        this.dispatcher = dispatcher;
        this.journal = journal;
        this.clock = clock;
        this.readYourWrites = readYourWrites;
        long now = clock.now();
        for (Trigger earlier : journal.takeRecovered()) {
            Tap tap = earlier.tap();
            // Ids are forgotten in order, so one from a clock that ran ahead would keep all later ones.
            recent.restore(
                    new Holder(tap.device().id(), tap.showId()),
                    Math.min(now, tap.at().toEpochMilli()),
                    earlier.result().asAnswer());
        }
    }

    /** Call once the objects and consoles are known. Keys that a crash left down are let go before the first tap. */
    public synchronized void open() {
        if (!open) {
            journal.interrupted().forEach(tap -> decisions.behind(tap).ifPresent(dispatcher::cleanUp));
            open = true;
        }
    }

    public boolean isOpen() {
        return open;
    }

    /** The observer hears of each tap after its sender has, on the same thread, and must be quick. */
    public void observe(Consumer<Trigger> observer) {
        observers.add(observer);
    }

    /** Never blocks and never fails. The listener runs on whichever thread finishes the tap, and must be quick. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public void fire(Device device, Intent intent, Consumer<TapResult> listener) {
        CompletableFuture<TapResult> answer = new CompletableFuture<>();
        long now = clock.now();
        Optional<CompletableFuture<TapResult>> standing =
                recent.claim(intent.triggerId(), Holder.of(device), now, answer);
        standing.orElse(answer).thenAccept(listener);
        if (standing.isPresent()) {
            return;
        }
        if (answer.isDone()) {
            noteFlood(device, intent, answer.join(), now);
            return;
        }
        try {
            send(device, intent, decide(device, intent), false, answer);
        } catch (NotHeardOf notYet) {
            awaitDecision(device, intent)
                    .subscribe()
                    .with(
                            decision -> send(device, intent, decision, true, answer),
                            failure -> refuse(device, intent, failure, answer));
        } catch (RuntimeException failure) {
            refuse(device, intent, failure, answer);
        }
    }

    static Problem explain(Throwable failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        LOG.error("A tap failed unexpectedly", failure);
        return ErrorCode.INTERNAL.because("Showboard hit a fault of its own. Check the console before tapping again.");
    }

    private Decisions.Decision decide(Device device, Intent intent) {
        if (!open) {
            throw ErrorCode.UNAVAILABLE.because("Showboard is still starting, so the tap was not sent.");
        }
        clock.requireBefore(intent.deadline());
        Decisions.Decision decision = decisions.of(device, intent.request());
        ShowObjectChanged object = decision.object();
        if (object != null) {
            packets.spend(
                    device.id(),
                    object.showId(),
                    object.messages(),
                    decision.consoles().size(),
                    clock.now());
        }
        return decision;
    }

    private Uni<Decisions.Decision> awaitDecision(Device device, Intent intent) {
        return ReadYourWrites.repeat(PATIENCE, () -> Uni.createFrom().item(decide(device, intent)))
                .onFailure(NotHeardOf.class)
                .recoverWithUni(missing -> missing.problem().code() == ErrorCode.STALE_OBJECT
                                || missing.problem().code() == ErrorCode.FORBIDDEN
                        ? Uni.createFrom().failure(missing.problem())
                        : readYourWrites.giveUp(missing, () -> isUnheardOf(device, intent)));
    }

    private boolean isUnheardOf(Device device, Intent intent) {
        try {
            decisions.of(device, intent.request());
            return false;
        } catch (NotHeardOf | Problem refusal) {
            return refusal instanceof NotHeardOf;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void send(
            Device device,
            Intent intent,
            Decisions.Decision decision,
            boolean heldUp,
            CompletableFuture<TapResult> answer) {
        Tap tap = describer.describe(device, intent, decision);
        journal.begin(tap);
        dispatcher.dispatch(intent, decision, heldUp).thenAccept(result -> finish(tap, result, answer));
    }

    private void refuse(Device device, Intent intent, Throwable failure, CompletableFuture<TapResult> answer) {
        TapResult refusal = TapResult.refused(intent.triggerId(), explain(failure));
        long now = clock.now();
        if (refusalsNoted.allows(device.id(), 1, now)) {
            Tap tap = describer.describe(device, intent, null);
            journal.begin(tap);
            finish(tap, refusal, answer);
        } else {
            answer.complete(refusal);
            noteFlood(device, intent, refusal, now);
        }
    }

    // The journal comes first, so that a tap which was reported as sent is never missing from the history.
    private void finish(Tap tap, TapResult result, CompletableFuture<TapResult> answer) {
        journal.end(tap, result);
        answer.complete(result);
        observers.forEach(observer -> observer.accept(new Trigger(tap, result)));
    }

    /** Only a sample of a flood is kept, or it would crowd everything else out of the journal. */
    private void noteFlood(Device device, Intent intent, TapResult refusal, long now) {
        long last = floodNotedAt.get();
        if (now - last >= FLOOD_NOTE_MILLIS && floodNotedAt.compareAndSet(last, now)) {
            Tap tap = describer.describe(device, intent, null);
            journal.begin(tap);
            finish(tap, refusal, new CompletableFuture<>());
        }
    }
}
