package dev.showboard.trigger.deciding;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.trigger.record.journal.Journal;
import dev.showboard.trigger.record.journal.TapResult;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** The last ten minutes' answers by trigger id, which make a repeat harmless. */
final class RecentTaps {
    static final long MEMORY_MILLIS = Journal.MEMORY_MILLIS;

    // More than one device sends in ten minutes at its limit.
    private static final int MAX_REMEMBERED = 400_000;
    private static final int MAX_TURNED_AWAY = 20_000;

    private final LinkedHashMap<UUID, Entry> admitted = new LinkedHashMap<>();
    // Kept apart, so that a flood from one device cannot crowd out the taps that were sent.
    private final LinkedHashMap<UUID, Entry> turnedAway = new LinkedHashMap<>();
    private final RateLimit rateLimit = new RateLimit();

    private record Entry(long at, CompletableFuture<TapResult> answer) {}

    synchronized void restore(long at, TapResult result) {
        admitted.put(result.triggerId(), new Entry(at, CompletableFuture.completedFuture(result)));
    }

    /**
     * The answer that already stands. If there is none, {@code answer} becomes it: refused at once in a flood, and otherwise
     * for the caller to complete by firing the tap.
     */
    synchronized Optional<CompletableFuture<TapResult>> claim(
            UUID triggerId, UUID deviceId, long now, CompletableFuture<TapResult> answer) {
        forgetWhile(admitted, oldest -> now - oldest.at() > MEMORY_MILLIS);
        forgetWhile(turnedAway, oldest -> now - oldest.at() > MEMORY_MILLIS || turnedAway.size() > MAX_TURNED_AWAY);
        Entry earlier = admitted.getOrDefault(triggerId, turnedAway.get(triggerId));
        if (earlier != null) {
            return Optional.of(earlier.answer());
        }
        if (admitted.size() < MAX_REMEMBERED && rateLimit.allows(deviceId, now)) {
            admitted.put(triggerId, new Entry(now, answer));
            return Optional.empty();
        }
        Problem flood = ErrorCode.TOO_MANY_REQUESTS.because(
                "Too many taps: a device may send " + RateLimit.PER_SECOND + " a second.");
        answer.complete(TapResult.refused(triggerId, flood));
        turnedAway.put(triggerId, new Entry(now, answer));
        return Optional.empty();
    }

    private static void forgetWhile(Map<UUID, Entry> entries, Predicate<Entry> condition) {
        Iterator<Entry> oldestFirst = entries.values().iterator();
        while (oldestFirst.hasNext() && condition.test(oldestFirst.next())) {
            oldestFirst.remove();
        }
    }
}
