package dev.showboard.common.inforce;

import dev.showboard.common.async.Threads;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Waits until all that this service has committed so far holds in every service. Since it waits for everything, a
 * repeated or empty write waits for its first attempt. One thread follows one {@link Delivery} at a time, for all who
 * were waiting when that began, and goes on after they have given up, so that later writes know of an outage.
 */
@Singleton
class Barrier {
    /** How long a delivery may stand still. */
    private static final long PATIENCE = TimeUnit.MILLISECONDS.toNanos(1_900);
    /** What a write waits in a known outage, in case that has just ended. */
    private static final long SHORTEST_WAIT = TimeUnit.MILLISECONDS.toNanos(250);
    /** For a delivery that keeps moving. The client gives a request ten seconds. */
    private static final long LONGEST_WAIT = TimeUnit.SECONDS.toNanos(8);

    private final Map<Long, CompletableFuture<Boolean>> waiting = new ConcurrentHashMap<>();
    private final AtomicLong tickets = new AtomicLong();
    private final Thread follower = new Thread(this::followDeliveries, "in-force");
    private final Readers readers;
    private final Vertx vertx;
    private final boolean alone;
    private volatile @Nullable Delivery delivery;
    private volatile long lastAsked;
    private volatile boolean stopped;

    /** {@code alone} is for a service's own tests, where no reader runs. */
    Barrier(
            Readers readers,
            Vertx vertx,
            @ConfigProperty(name = "showboard.alone", defaultValue = "false") boolean alone) {
        this.readers = readers;
        this.vertx = vertx;
        this.alone = alone;
        follower.setDaemon(true);
    }

    void stop(@Observes ShutdownEvent event) {
        stopped = true;
        LockSupport.unpark(follower);
    }

    /** Call it after the commit. False when it gives up; it never fails. */
    Uni<Boolean> pass() {
        if (alone) {
            return Uni.createFrom().item(true);
        }
        Context caller = vertx.getOrCreateContext();
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        long asked = System.nanoTime();
        lastAsked = asked;
        long ticket = tickets.incrementAndGet();
        waiting.put(ticket, answer);
        wakeFollower();
        giveUpWhenDue(ticket, asked);
        return Uni.createFrom().completionStage(answer).emitOn(task -> caller.runOnContext(ignored -> task.run()));
    }

    private synchronized void wakeFollower() {
        if (follower.getState() == Thread.State.NEW) {
            follower.start();
        }
        LockSupport.unpark(follower);
    }

    private void giveUpWhenDue(long ticket, long asked) {
        if (!waiting.containsKey(ticket)) {
            return;
        }
        Delivery current = delivery;
        long waited = System.nanoTime() - asked;
        long stoodStill = current == null ? 0 : current.stoodStillFor();
        long left = Math.min(LONGEST_WAIT - waited, Math.max(SHORTEST_WAIT - waited, PATIENCE - stoodStill));
        if (left <= 0) {
            settle(List.of(ticket), false);
        } else {
            vertx.setTimer(TimeUnit.NANOSECONDS.toMillis(left) + 1, timer -> giveUpWhenDue(ticket, asked));
        }
    }

    private void followDeliveries() {
        while (!stopped) {
            if (waiting.isEmpty()) {
                LockSupport.park();
            } else {
                follow(List.copyOf(waiting.keySet()));
            }
        }
    }

    private void follow(List<Long> served) {
        Delivery current = new Delivery(readers);
        delivery = current;
        Delivery.State state = current.check();
        while (state == Delivery.State.ON_ITS_WAY && !stopped) {
            Threads.pauseAfterWaitingSince(lastAsked);
            state = current.check();
        }
        delivery = null;
        if (state == Delivery.State.IN_FORCE) {
            settle(served, true);
        } else {
            // What was lost may belong to a write that came meanwhile.
            settle(waiting.keySet(), false);
        }
    }

    private void settle(Collection<Long> served, boolean inForce) {
        for (long ticket : served) {
            Optional.ofNullable(waiting.remove(ticket)).ifPresent(answer -> answer.complete(inForce));
        }
    }
}
