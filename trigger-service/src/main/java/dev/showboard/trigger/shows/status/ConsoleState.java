package dev.showboard.trigger.shows.status;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.hog.HogReports;
import dev.showboard.common.drivers.hog.Playback;
import dev.showboard.trigger.links.Traffic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one console has said. A Hog cannot be asked, so after a silence all of it is unknown. Any thread may use it. */
final class ConsoleState {
    static final long SILENT_AFTER_MILLIS = 5_000;
    static final int MAX_PLAYBACKS = 2_000;

    private final Traffic traffic = new Traffic(500);
    private final Map<String, Playback> playbacks = new LinkedHashMap<>();
    private @Nullable String commandLine;
    private boolean heard;
    private boolean everHeard;
    private long heardAt;

    Traffic traffic() {
        return traffic;
    }

    /** Gives the playback that the message reports, if it does. */
    synchronized Optional<Playback> hear(OscMessage message, long now) {
        forgetIfSilent(now);
        heard = true;
        everHeard = true;
        heardAt = now;
        traffic.note(Traffic.Direction.IN, message);
        if (message.address().equals(HogReports.COMMAND_LINE) && message.firstValue() instanceof String line) {
            commandLine = Traffic.shortened(line);
        }
        Optional<Playback> reported = Playback.after(message, playbacks);
        reported.ifPresent(playback -> keep(playbacks, playback));
        return reported;
    }

    /** Tells whether the console has just fallen silent. */
    synchronized boolean forgetIfSilent(long now) {
        boolean fell = heard && now - heardAt > SILENT_AFTER_MILLIS;
        if (fell) {
            forget();
        }
        return fell;
    }

    synchronized void forget() {
        heard = false;
        commandLine = null;
        playbacks.clear();
    }

    synchronized boolean isHeard() {
        return heard;
    }

    synchronized boolean wasEverHeard() {
        return everHeard;
    }

    synchronized @Nullable String commandLine() {
        return commandLine;
    }

    synchronized List<Playback> playbacks() {
        return List.copyOf(playbacks.values());
    }

    /** Past the limit, the one that changed longest ago becomes unknown. */
    static void keep(Map<String, Playback> playbacks, Playback playback) {
        playbacks.remove(playback.key());
        playbacks.put(playback.key(), playback);
        if (playbacks.size() > MAX_PLAYBACKS) {
            playbacks.remove(playbacks.keySet().iterator().next());
        }
    }
}
