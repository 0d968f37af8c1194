package dev.showboard.trigger.deciding;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.limits.FairCache;
import dev.showboard.common.limits.Holder;
import dev.showboard.common.limits.Limit;
import dev.showboard.common.limits.RateLimit;
import dev.showboard.common.limits.Shares;
import dev.showboard.trigger.record.journal.Journal;
import dev.showboard.trigger.record.journal.TapResult;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The last ten minutes' answers by trigger id, which make a repeat harmless. The id of a tap that was let in is never
 * forgotten early, so a device that has used up its share is refused instead.
 */
final class RecentTaps {
    static final long MEMORY_MILLIS = Journal.MEMORY_MILLIS;

    private static final int TAPS_A_SECOND = 500;
    private static final int MAX_TURNED_AWAY = 20_000;
    private static final int COMMON_VERDICTS = 256;

    private final IdRing admitted = new IdRing();
    private final Shares shares = new Shares(Limit.TRIGGER_ID_BYTES);
    private final RateLimit rateLimit = new RateLimit(TAPS_A_SECOND, TAPS_A_SECOND);

    // Kept apart, so that a flood cannot crowd out the taps that were sent.
    private final FairCache<UUID, TurnedAway> turnedAway = new FairCache<>(MAX_TURNED_AWAY);
    private long lastTurnedAway = Long.MAX_VALUE;

    // Nearly all taps share these with the taps before them.
    private final Map<Holder, Holder> callers = new HashMap<>();
    private final Map<Verdict, Verdict> verdicts = new LinkedHashMap<>();

    private record TurnedAway(long at, Verdict verdict) {}

    /** An answer without its id. */
    private record Verdict(
            TapResult.Outcome outcome,
            @Nullable ErrorCode code,
            @Nullable String detail,
            List<TapResult.OnConsole> consoles) {
        static Verdict of(TapResult result) {
            return new Verdict(result.outcome(), result.code(), result.detail(), result.consoles());
        }

        CompletableFuture<TapResult> answerTo(UUID triggerId) {
            return CompletableFuture.completedFuture(new TapResult(triggerId, outcome, code, detail, consoles));
        }
    }

    synchronized void restore(Holder caller, long at, TapResult result) {
        shares.add(caller, IdRing.ENTRY_BYTES);
        settle(admitted.add(result.triggerId(), at, shared(caller), result), caller, result);
    }

    /**
     * The answer that already stands. If there is none, {@code answer} becomes it: refused at once in a flood, and otherwise
     * for the caller to complete by firing the tap.
     */
    synchronized Optional<CompletableFuture<TapResult>> claim(
            UUID triggerId, Holder caller, long now, CompletableFuture<TapResult> answer) {
        admitted.forgetBefore(now - MEMORY_MILLIS, shares);
        Optional<CompletableFuture<TapResult>> standing = standingAnswer(triggerId, now);
        if (standing.isPresent()) {
            return standing;
        }
        Problem refusal = rateLimit.allows(caller.deviceId(), 1, now)
                ? shares.tryTake(caller, IdRing.ENTRY_BYTES)
                : ErrorCode.TOO_MANY_REQUESTS.because(
                        "Too many taps: a device may send " + TAPS_A_SECOND + " a second.");
        if (refusal == null) {
            long place = admitted.add(triggerId, now, shared(caller), answer);
            var unused = answer.thenAccept(result -> settle(place, caller, result));
        } else {
            TapResult refused = TapResult.refused(triggerId, refusal);
            answer.complete(refused);
            turnedAway.put(caller.deviceId(), triggerId, new TurnedAway(now, shared(Verdict.of(refused))));
            lastTurnedAway = now;
        }
        return Optional.empty();
    }

    @SuppressWarnings("unchecked") // The ring holds a verdict, or else the future that claim was given.
    private Optional<CompletableFuture<TapResult>> standingAnswer(UUID triggerId, long now) {
        long place = admitted.find(triggerId);
        if (place != IdRing.ABSENT) {
            Object answer = admitted.answerAt(place);
            return Optional.of(
                    answer instanceof Verdict verdict
                            ? verdict.answerTo(triggerId)
                            : (CompletableFuture<TapResult>) answer);
        }
        if (lastTurnedAway < now - MEMORY_MILLIS) {
            turnedAway.clear();
            lastTurnedAway = Long.MAX_VALUE;
        }
        return Optional.ofNullable(turnedAway.get(triggerId))
                .filter(earlier -> now - earlier.at() <= MEMORY_MILLIS)
                .map(earlier -> earlier.verdict().answerTo(triggerId));
    }

    /** A verdict counts against the tap that was the first to get it. */
    private synchronized void settle(long place, Holder caller, TapResult result) {
        Verdict verdict = Verdict.of(result);
        int bytes = verdicts.containsKey(verdict) ? 0 : result.bytes();
        if (admitted.replaceAnswer(place, shared(verdict), bytes) && bytes > 0) {
            shares.add(caller, bytes);
        }
    }

    private Holder shared(Holder caller) {
        return callers.computeIfAbsent(caller, first -> first);
    }

    private Verdict shared(Verdict verdict) {
        Verdict kept = Objects.requireNonNullElse(verdicts.remove(verdict), verdict);
        verdicts.put(kept, kept);
        if (verdicts.size() > COMMON_VERDICTS) {
            verdicts.remove(verdicts.keySet().iterator().next());
        }
        return kept;
    }
}
