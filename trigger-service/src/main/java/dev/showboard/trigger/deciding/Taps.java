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
import dev.showboard.trigger.record.journal.Attempt;
import dev.showboard.trigger.record.journal.Journal;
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
    private final Plans plans;
    private final Attempts attempts;
    private final Dispatcher dispatcher;
    private final Journal journal;
    private final ServerClock clock;
    private final ReadYourWrites readYourWrites;
    private volatile boolean open;

    Taps(
            Plans plans,
            Attempts attempts,
            Dispatcher dispatcher,
            Journal journal,
            ServerClock clock,
            ReadYourWrites readYourWrites) {
        this.plans = plans;
        this.attempts = attempts;
        this.dispatcher = dispatcher;
        this.journal = journal;
        this.clock = clock;
        this.readYourWrites = readYourWrites;
        long now = clock.now();
        for (Trigger earlier : journal.takeRecovered()) {
            Attempt attempt = earlier.attempt();
            // Ids are forgotten in order, so one from a clock that ran ahead would keep all later ones.
            recent.restore(
                    new Holder(attempt.device().id(), attempt.showId()),
                    Math.min(now, attempt.at().toEpochMilli()),
                    earlier.result().asAnswer());
        }
    }

    /** Call once the objects and consoles are known. Keys that a crash left down are let go before the first tap. */
    public synchronized void open() {
        if (!open) {
            journal.interrupted().forEach(attempt -> plans.behind(attempt).ifPresent(dispatcher::cleanUp));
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
    public void fire(Device device, Intent tap, Consumer<TapResult> listener) {
        CompletableFuture<TapResult> answer = new CompletableFuture<>();
        long now = clock.now();
        Optional<CompletableFuture<TapResult>> standing = recent.claim(tap.triggerId(), Holder.of(device), now, answer);
        standing.orElse(answer).thenAccept(listener);
        if (standing.isPresent()) {
            return;
        }
        if (answer.isDone()) {
            noteFlood(device, tap, answer.join(), now);
            return;
        }
        try {
            send(device, tap, plan(device, tap), false, answer);
        } catch (NotHeardOf notYet) {
            awaitPlan(device, tap)
                    .subscribe()
                    .with(
                            plan -> send(device, tap, plan, true, answer),
                            failure -> refuse(device, tap, failure, answer));
        } catch (RuntimeException failure) {
            refuse(device, tap, failure, answer);
        }
    }

    static Problem explain(Throwable failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        LOG.error("A tap failed unexpectedly", failure);
        return ErrorCode.INTERNAL.because("Showboard hit a fault of its own. Check the console before tapping again.");
    }

    private Plans.Plan plan(Device device, Intent tap) {
        if (!open) {
            throw ErrorCode.UNAVAILABLE.because("Showboard is still starting, so the tap was not sent.");
        }
        clock.requireBefore(tap.deadline());
        Plans.Plan plan = plans.of(device, tap.target());
        ShowObjectChanged object = plan.object();
        if (object != null) {
            packets.spend(
                    device.id(),
                    object.showId(),
                    object.messages(),
                    plan.consoles().size(),
                    clock.now());
        }
        return plan;
    }

    private Uni<Plans.Plan> awaitPlan(Device device, Intent tap) {
        return ReadYourWrites.repeat(PATIENCE, () -> Uni.createFrom().item(plan(device, tap)))
                .onFailure(NotHeardOf.class)
                .recoverWithUni(missing -> missing.problem().code() == ErrorCode.STALE_OBJECT
                                || missing.problem().code() == ErrorCode.FORBIDDEN
                        ? Uni.createFrom().failure(missing.problem())
                        : readYourWrites.giveUp(missing, () -> isUnheardOf(device, tap)));
    }

    private boolean isUnheardOf(Device device, Intent tap) {
        try {
            plans.of(device, tap.target());
            return false;
        } catch (NotHeardOf | Problem refusal) {
            return refusal instanceof NotHeardOf;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void send(Device device, Intent tap, Plans.Plan plan, boolean heldUp, CompletableFuture<TapResult> answer) {
        Attempt attempt = attempts.describe(device, tap, plan);
        journal.begin(attempt);
        dispatcher.dispatch(tap, plan, heldUp).thenAccept(result -> finish(attempt, result, answer));
    }

    private void refuse(Device device, Intent tap, Throwable failure, CompletableFuture<TapResult> answer) {
        TapResult refusal = TapResult.refused(tap.triggerId(), explain(failure));
        long now = clock.now();
        if (refusalsNoted.allows(device.id(), 1, now)) {
            Attempt attempt = attempts.describe(device, tap, null);
            journal.begin(attempt);
            finish(attempt, refusal, answer);
        } else {
            answer.complete(refusal);
            noteFlood(device, tap, refusal, now);
        }
    }

    // The journal comes first, so that a tap which was reported as sent is never missing from the history.
    private void finish(Attempt attempt, TapResult result, CompletableFuture<TapResult> answer) {
        journal.end(attempt, result);
        answer.complete(result);
        observers.forEach(observer -> observer.accept(new Trigger(attempt, result)));
    }

    /** Only a sample of a flood is kept, or it would crowd everything else out of the journal. */
    private void noteFlood(Device device, Intent tap, TapResult refusal, long now) {
        long last = floodNotedAt.get();
        if (now - last >= FLOOD_NOTE_MILLIS && floodNotedAt.compareAndSet(last, now)) {
            Attempt attempt = attempts.describe(device, tap, null);
            journal.begin(attempt);
            finish(attempt, refusal, new CompletableFuture<>());
        }
    }
}
