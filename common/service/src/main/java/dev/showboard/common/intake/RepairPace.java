package dev.showboard.common.intake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** When to ask for a show's repair: at once the first time, and ever more rarely while repairs fail. Times are nanoseconds. */
final class RepairPace {
    private static final long SHORTEST_PAUSE = TimeUnit.SECONDS.toNanos(2);
    static final long LONGEST_PAUSE = TimeUnit.MINUTES.toNanos(5);
    /** After this, a repair has had time to arrive and to fail. */
    static final long PROBATION = TimeUnit.MINUTES.toNanos(3);

    private record Case(long pause, long at, boolean asked) {}

    private final Map<UUID, Case> cases = new HashMap<>();

    /** Gives the time until the repair is due. */
    synchronized long damaged(UUID showId, long now) {
        forgetTheMended(now);
        Case last = cases.get(showId);
        if (last != null && !last.asked()) {
            return Math.max(0, last.at() - now);
        }
        long pause = last == null ? 0 : Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, last.pause() * 2));
        cases.put(showId, new Case(pause, now + pause, false));
        return pause;
    }

    synchronized boolean isDue(UUID showId, long now) {
        Case known = cases.get(showId);
        return known == null || known.asked() || now - known.at() >= 0;
    }

    synchronized void asked(UUID showId, long now) {
        cases.computeIfPresent(showId, (id, known) -> new Case(known.pause(), now, true));
    }

    synchronized boolean isUnderRepair(UUID showId, long now) {
        forgetTheMended(now);
        return cases.containsKey(showId);
    }

    /** The shows that are damaged, and whose repair has not been asked for yet. */
    synchronized List<UUID> waiting() {
        return cases.entrySet().stream()
                .filter(each -> !each.getValue().asked())
                .map(Map.Entry::getKey)
                .toList();
    }

    private void forgetTheMended(long now) {
        cases.values().removeIf(known -> known.asked() && now - known.at() > PROBATION);
    }
}
