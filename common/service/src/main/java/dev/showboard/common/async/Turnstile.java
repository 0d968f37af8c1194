package dev.showboard.common.async;

import dev.showboard.common.limits.FairQueue;
import dev.showboard.common.limits.Holder;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Lets only so many jobs work at once. Shows take turns, so none waits behind all that another has asked for. */
public final class Turnstile {
    private final FairQueue<Turn> waiting = new FairQueue<>();
    private final Map<UUID, Integer> atWork = new HashMap<>();
    private final AtomicInteger calls = new AtomicInteger();
    private final int inAll;
    private final int perGroup;
    private int working;

    /** A place in the queue, and then at work. */
    public final class Turn {
        private final Holder caller;
        private final Consumer<Turn> work;
        private boolean begun;

        private Turn(Holder caller, Consumer<Turn> work) {
            this.caller = caller;
            this.work = work;
        }

        /** Leaves the queue. False if its work has begun. */
        public boolean withdraw() {
            synchronized (Turnstile.this) {
                return waiting.remove(caller, this);
            }
        }

        /** Ends its work. Any further call does nothing. */
        public void end() {
            synchronized (Turnstile.this) {
                if (!begun) {
                    return;
                }
                begun = false;
                working--;
                atWork.computeIfPresent(caller.group(), (group, count) -> count == 1 ? null : count - 1);
            }
            admitDue();
        }
    }

    public Turnstile(int inAll, int perGroup) {
        this.inAll = inAll;
        this.perGroup = perGroup;
    }

    /** A job whose caller has gone is left out. One that has begun runs to its end, and holds its place until then. */
    public <T> Uni<T> run(Holder caller, Supplier<Uni<T>> job) {
        return Uni.createFrom().emitter(result -> {
            Turn turn = enter(
                    caller,
                    begun -> Steps.done()
                            .chain(job::get)
                            .onTermination()
                            .invoke(begun::end)
                            .subscribe()
                            .with(result::complete, result::fail));
            result.onTermination(turn::withdraw);
        });
    }

    /** The work runs on whichever thread makes room. It must not throw, and must end its turn. */
    public Turn enter(Holder caller, Consumer<Turn> work) {
        Turn turn = new Turn(caller, work);
        synchronized (this) {
            waiting.add(caller, turn);
        }
        admitDue();
        return turn;
    }

    /** Lets the next one in although its show has its share at work. */
    public void admitExtra() {
        next(group -> true).ifPresent(turn -> turn.work.accept(turn));
    }

    public synchronized boolean hasWaiters() {
        return !waiting.isEmpty();
    }

    // In a loop, since work that ends at once would otherwise call this ever deeper.
    private void admitDue() {
        if (calls.getAndIncrement() > 0) {
            return;
        }
        do {
            for (Optional<Turn> due = nextDue(); due.isPresent(); due = nextDue()) {
                due.get().work.accept(due.get());
            }
        } while (calls.decrementAndGet() > 0);
    }

    private Optional<Turn> nextDue() {
        return next(group -> atWork.getOrDefault(group, 0) < perGroup);
    }

    private synchronized Optional<Turn> next(Predicate<UUID> mayGo) {
        Optional<Turn> next = working < inAll ? waiting.poll(mayGo) : Optional.empty();
        next.ifPresent(turn -> {
            turn.begun = true;
            working++;
            atWork.merge(turn.caller.group(), 1, Integer::sum);
        });
        return next;
    }
}
