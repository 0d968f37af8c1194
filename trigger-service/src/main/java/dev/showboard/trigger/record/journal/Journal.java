package dev.showboard.trigger.record.journal;

import dev.showboard.common.json.Json;
import dev.showboard.common.limits.Holder;
import dev.showboard.common.limits.Limit;
import dev.showboard.common.limits.Shares;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * Notes each tap on local disk before it is sent, and its outcome after, and holds both until the database has them.
 * Nothing here waits for the disk or refuses a tap: what does not fit is dropped and counted.
 */
public final class Journal {
    public static final long MEMORY_MILLIS = TimeUnit.MINUTES.toMillis(10);
    private static final int TAP_BYTES = 220;
    private static final String BEGUN = "B";
    private static final String ENDED = "E";

    private final Segments segments;
    private final LongSupplier clock;
    private final Map<UUID, Long> segmentOfBegun = new HashMap<>();
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private final Shares room = new Shares(Limit.WAITING_TAP_BYTES);
    private final List<Trigger> recovered = new ArrayList<>();
    private final List<Tap> interrupted = new ArrayList<>();
    private volatile Runnable onEnded = () -> {};
    private long ended;
    private long dropped;

    private record Waiting(Trigger trigger, long segment) {}

    /** Reads what an earlier run left. All of that waits for the database again, which ignores what it has. */
    public Journal(Path folder, long maxBytes, LongSupplier clock) throws IOException {
        this.segments = new Segments(folder, maxBytes);
        this.clock = clock;
        Map<UUID, Tap> begun = new LinkedHashMap<>();
        Repeats repeats = new Repeats();
        segments.replay((segment, line) -> replay(segment, line, begun, repeats));
        for (Tap tap : begun.values()) {
            interrupted.add(tap);
            recovered.add(new Trigger(tap, TapResult.unknown(tap.triggerId())));
            end(tap, TapResult.unknown(tap.triggerId()));
        }
    }

    /** The earlier run's taps, given once. */
    public synchronized List<Trigger> takeRecovered() {
        List<Trigger> all = List.copyOf(recovered);
        recovered.clear();
        return all;
    }

    /** Those that the earlier run began and never ended. */
    public List<Tap> interrupted() {
        return List.copyOf(interrupted);
    }

    /** The listener runs on the tap's thread, and must be quick. */
    public void onEnded(Runnable listener) {
        onEnded = listener;
    }

    public void begin(Tap tap) {
        String line = BEGUN + TapJson.of(tap);
        synchronized (this) {
            segmentOfBegun.put(tap.triggerId(), segments.currentNumber());
            segments.append(line, clock.getAsLong());
        }
    }

    public void end(Tap tap, TapResult result) {
        String line = ENDED + Json.write(result);
        synchronized (this) {
            boolean written = segments.append(line, clock.getAsLong());
            if (!hold(new Trigger(tap, result)) || !written) {
                dropped++;
            }
        }
        onEnded.run();
    }

    public synchronized List<Trigger> oldest(int limit) {
        return waiting.stream().limit(limit).map(Waiting::trigger).toList();
    }

    /** The number of the segment that is being written. Every start begins a new one. */
    public long segment() {
        return segments.currentNumber();
    }

    /** How many of the oldest began in a segment before that one. */
    public synchronized int waitingFromBefore(long segment) {
        return (int) waiting.stream().takeWhile(one -> one.segment() < segment).count();
    }

    /** The database has that many of the oldest. */
    public synchronized void drained(int count) {
        for (int i = 0; i < count; i++) {
            Trigger stored = waiting.removeFirst().trigger();
            room.giveBack(holderOf(stored), bytesOf(stored));
        }
    }

    /** Tells, whenever it is asked, whether all that waits now has been drained. */
    public synchronized BooleanSupplier watermark() {
        long mark = ended;
        return () -> {
            synchronized (this) {
                return ended - waiting.size() >= mark;
            }
        };
    }

    public synchronized int backlog() {
        return waiting.size();
    }

    /** How many taps found the journal or the disk full. Those that fit in memory still reach the history. */
    public synchronized long dropped() {
        return dropped;
    }

    /** Blocks. Call it about once a second. */
    public void maintain() {
        long oldestNeeded;
        synchronized (this) {
            // A tap that ends after a later one began in the segment before, at the earliest.
            long firstWaiting =
                    waiting.isEmpty() ? Long.MAX_VALUE : waiting.getFirst().segment() - 1;
            oldestNeeded = segmentOfBegun.values().stream()
                    .reduce(Math.min(firstWaiting, segments.currentNumber()), Math::min);
        }
        segments.maintain(oldestNeeded, clock.getAsLong(), MEMORY_MILLIS);
    }

    private boolean hold(Trigger trigger) {
        Long segment = segmentOfBegun.remove(trigger.tap().triggerId());
        if (room.tryTake(holderOf(trigger), bytesOf(trigger)) != null) {
            return false;
        }
        waiting.addLast(new Waiting(trigger, segment == null ? segments.currentNumber() : segment));
        ended++;
        return true;
    }

    private static Holder holderOf(Trigger trigger) {
        return new Holder(trigger.tap().device().id(), null);
    }

    private static int bytesOf(Trigger trigger) {
        Tap tap = trigger.tap();
        return TAP_BYTES
                + tap.name().length()
                + tap.device().name().length()
                + trigger.result().bytes();
    }

    private void replay(long segment, String line, Map<UUID, Tap> begun, Repeats repeats) {
        try {
            if (line.startsWith(BEGUN)) {
                Tap tap = Json.read(line.substring(1), Tap.class);
                begun.put(tap.triggerId(), tap);
                segmentOfBegun.put(tap.triggerId(), segment);
            } else if (line.startsWith(ENDED)) {
                TapResult result = Json.read(line.substring(1), TapResult.class);
                Tap tap = begun.remove(result.triggerId());
                if (tap != null) {
                    Trigger trigger = repeats.sharedIn(tap, result);
                    recovered.add(trigger);
                    hold(trigger);
                }
            }
        } catch (UncheckedIOException cutShort) {
            dropped++;
        }
    }
}
