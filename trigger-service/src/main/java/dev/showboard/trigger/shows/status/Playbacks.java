package dev.showboard.trigger.shows.status;

import dev.showboard.common.drivers.Effect;
import dev.showboard.common.drivers.Playback;
import dev.showboard.common.events.Action;
import dev.showboard.trigger.shows.allowance.Allowance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One console's playbacks: what it reported, and what was sent to it since. Times are nanoseconds. Not thread-safe. */
final class Playbacks {
    private static final long ECHO_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private final Map<Playback.Key, Entry> entries = new LinkedHashMap<>();
    private int most = Allowance.WHOLE.playbacks();

    /** Where a state comes from. */
    enum Basis {
        REPORTED,
        /** It was sent, and no report of it will come. */
        ASSUMED,
        /** It was sent, and the console has not said what became of it. */
        SENT
    }

    record Known(Playback playback, Basis basis) {}

    private static final class Entry {
        @Nullable
        Playback reported;

        long reportedAt;

        @Nullable
        Playback sent;

        boolean reportIsExpected;

        int echoesDue;

        long echoesDueUntil;

        @Nullable
        Playback latest() {
            return sent != null ? sent : reported;
        }
    }

    void holdAtMost(int most) {
        this.most = most;
        trim();
    }

    void heard(Effect.OnOne effect, long now) {
        Entry entry = touch(effect.key());
        // The report of our own Go may arrive after we have already released it, and nothing would follow to say so.
        if (effect.action() == Action.GO && entry.echoesDue > 0 && now - entry.echoesDueUntil < 0) {
            entry.echoesDue--;
            if (entry.sent != null && !entry.reportIsExpected) {
                return;
            }
        }
        entry.reported = effect.after(entry.latest());
        entry.reportedAt = now;
        entry.sent = null;
    }

    /** {@code began} is from before it was written, since the report may have come first. */
    void sent(Effect effect, Set<Action> reportedActions, long began, long now) {
        if (!(effect instanceof Effect.OnOne one)) {
            List.copyOf(entries.keySet()).forEach(key -> sent(key.release(), reportedActions, began, now));
            return;
        }
        Entry entry = touch(one.key());
        Playback next = one.after(entry.latest());
        boolean confirmed = entry.sent == null
                && entry.reported != null
                && entry.reported.state() == next.state()
                && (one.action() != Action.GO || entry.reportedAt - began >= 0);
        if (confirmed) {
            return;
        }
        entry.sent = next;
        entry.reportIsExpected = reportedActions.contains(one.action());
        if (entry.reportIsExpected) {
            entry.echoesDue = now - entry.echoesDueUntil < 0 ? entry.echoesDue + 1 : 1;
            entry.echoesDueUntil = now + ECHO_NANOS;
        } else {
            entry.reported = null;
        }
    }

    void forgetReports() {
        entries.values().removeIf(entry -> entry.sent == null);
        entries.values().forEach(entry -> entry.reported = null);
    }

    /**
     * @param neverReports then all that was sent is assumed
     * @param isReporting then what it is known not to report is assumed
     */
    List<Known> known(boolean neverReports, boolean isReporting) {
        List<Known> known = new ArrayList<>(entries.size());
        for (Entry entry : entries.values()) {
            if (entry.reported != null) {
                known.add(new Known(entry.reported, Basis.REPORTED));
            } else if (entry.sent != null) {
                boolean assumed = neverReports || (isReporting && !entry.reportIsExpected);
                known.add(new Known(entry.sent, assumed ? Basis.ASSUMED : Basis.SENT));
            }
        }
        return known;
    }

    private Entry touch(Playback.Key key) {
        Entry entry = Objects.requireNonNullElseGet(entries.remove(key), Entry::new);
        entries.put(key, entry);
        trim();
        return entry;
    }

    /** Past the limit, the one that changed longest ago becomes unknown. */
    private void trim() {
        while (entries.size() > most) {
            entries.remove(entries.keySet().iterator().next());
        }
    }
}
