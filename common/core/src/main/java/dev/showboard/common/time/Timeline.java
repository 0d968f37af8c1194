package dev.showboard.common.time;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * Remembers what the wall clock has shown, and when, so that a time stamp's true age can be told after the clock has
 * jumped either way. Time is counted on a steady clock while the process runs. A stop counts only if it lasted under a
 * day, since a longer one cannot be told from a wrong clock.
 */
public final class Timeline {

    /** The longest stop that counts, and so also how far beyond a span's ends a stamp may still be its own. */
    public static final Duration DOUBT = Duration.ofDays(1);

    private static final long JUMP_MILLIS = 10_000;
    // Only a clock that flaps gets here.
    private static final int MAX_SPANS = 1_000;

    private final LongSupplier wall;
    private final LongSupplier steady;
    // The last is the one that is still growing.
    private final List<Span> spans = new ArrayList<>();
    private long lastLook;
    private boolean resumed;

    public Timeline() {
        this(System::currentTimeMillis, () -> Math.floorDiv(System.nanoTime(), 1_000_000));
    }

    /** Both clocks in milliseconds. */
    public Timeline(LongSupplier wall, LongSupplier steady) {
        this.wall = wall;
        this.steady = steady;
        this.lastLook = steady.getAsLong();
        long now = wall.getAsLong();
        spans.add(new Span(now, now, 0));
    }

    /** Puts what earlier runs saved in front of this run. Only the first call counts. */
    public synchronized void resume(List<Span> earlier) {
        if (resumed) {
            return;
        }
        resumed = true;
        long start = spans.get(0).began();
        // A jump ends one span and begins the next at the same moment. The nearer one is the one that went on.
        Comparator<Span> latest =
                Comparator.comparingLong(Span::lived).thenComparingLong(span -> -Math.abs(start - span.ended()));
        earlier.stream().max(latest).ifPresent(last -> {
            long stop = start - last.ended();
            boolean counts = Math.abs(stop) <= DOUBT.toMillis();
            long before = last.lived() + (counts ? stop : 0);
            spans.replaceAll(span -> new Span(span.began(), span.ended(), span.lived() + before));
            if (counts) {
                Span first = spans.get(0);
                spans.set(0, new Span(last.began(), first.ended(), first.lived()));
            }
            Stream<Span> kept = earlier.stream().filter(span -> !counts || !span.equals(last));
            spans.addAll(0, kept.sorted(Comparator.comparingLong(Span::lived)).toList());
        });
    }

    /** Tells whether the clock has jumped since the last look. Call it every few seconds: a briefer error goes unseen. */
    public synchronized boolean look() {
        long passed = steady.getAsLong() - lastLook;
        long now = wall.getAsLong();
        lastLook += passed;
        Span last = spans.remove(spans.size() - 1);
        long lived = last.lived() + passed;
        long expected = last.ended() + passed;
        boolean jumped = Math.abs(now - expected) > JUMP_MILLIS;
        spans.add(new Span(last.began(), jumped ? expected : now, lived));
        if (jumped) {
            spans.add(new Span(now - passed, now, lived));
        }
        spans.subList(0, Math.max(0, spans.size() - MAX_SPANS)).clear();
        return jumped;
    }

    /** What to save, oldest first. */
    public synchronized List<Span> spans() {
        look();
        return List.copyOf(spans);
    }

    /** Goes on from run to run, and never jumps. */
    public synchronized Duration lived() {
        look();
        return Duration.ofMillis(spans.get(spans.size() - 1).lived());
    }

    /**
     * If the clock has shown that time more than once, the youngest age. If it was never seen to, the age by the wall
     * clock, which is negative for a time to come.
     */
    public synchronized Duration ageOf(Instant stamp) {
        long lived = lived().toMillis();
        long at = stamp.toEpochMilli();
        return Duration.ofMillis(spans.stream()
                .filter(span -> at >= span.began() - DOUBT.toMillis() && at <= span.ended() + DOUBT.toMillis())
                .mapToLong(span -> lived - span.lived() + Math.max(0, span.ended() - at))
                .min()
                .orElseGet(() -> wall.getAsLong() - at));
    }
}
