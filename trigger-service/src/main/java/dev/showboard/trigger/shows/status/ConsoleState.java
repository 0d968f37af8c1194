package dev.showboard.trigger.shows.status;

import dev.showboard.common.drivers.Effect;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Report;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.drivers.Traits;
import dev.showboard.common.events.Action;
import dev.showboard.trigger.links.Traffic;
import dev.showboard.trigger.shows.allowance.Allowance;
import dev.showboard.trigger.shows.consoles.Console;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one console has said and been sent. After a silence, all that it said is unknown. Any thread may use it. */
final class ConsoleState {
    private static final long SILENT_AFTER_MILLIS = 5_000;
    private static final long ANSWER_MILLIS = 1_000;

    private final Traffic traffic = new Traffic(500, Allowance.WHOLE.monitorBytes());
    private final Playbacks playbacks = new Playbacks();
    private @Nullable String commandLine;
    private volatile Settings told = Settings.NONE;
    private boolean hasReportedPlaybacks;
    private boolean heard;
    private boolean speaksUnasked;
    private boolean answers;
    private long heardAt;
    private long heardAtNanos = System.nanoTime();
    private @Nullable Long unansweredSince;

    /** All of a console's status that comes from here. */
    record Sight(
            ShowStatus.Link link,
            @Nullable String commandLine,
            Traits traits,
            @Nullable Boolean reportsPlaybacks,
            List<Playbacks.Known> playbacks) {}

    Traffic traffic() {
        return traffic;
    }

    synchronized void keepWithin(Allowance allowance) {
        traffic.holdAtMost(allowance.monitorBytes());
        playbacks.holdAtMost(allowance.playbacks());
    }

    /** The console's own, and for those that it leaves open, what its heartbeat last told. */
    Settings settingsOf(Console console) {
        return console.settings().orElse(told);
    }

    /** {@code asAnswer} is for a message that came to the port which ours are sent from. */
    synchronized void hear(Console console, OscMessage message, boolean asAnswer, long now) {
        forgetIfSilent(now);
        Report report = console.driver().read(message);
        boolean routine =
                report instanceof Report.Heartbeat || (report instanceof Report.Other other && other.routine());
        heard = true;
        heardAt = now;
        heardAtNanos = System.nanoTime();
        unansweredSince = null;
        answers |= asAnswer;
        speaksUnasked |= !asAnswer || routine;
        traffic.note(Traffic.Direction.IN, message, routine);
        if (report instanceof Report.Heartbeat beat) {
            take(beat.told());
        } else if (report instanceof Report.CommandLine line) {
            commandLine = Traffic.shortened(line.text());
        } else if (report instanceof Report.Played played) {
            hasReportedPlaybacks = true;
            playbacks.heard(played.effect(), heardAtNanos);
        }
    }

    synchronized void sent(Console console, List<OscMessage> messages, long beganNanos, long now) {
        // Its answer may have been quicker than this.
        if (unansweredSince == null && heardAtNanos - beganNanos < 0) {
            unansweredSince = now;
        }
        Traits traits = console.driver().traits(settingsOf(console));
        Set<Action> reported = Boolean.FALSE.equals(reportsPlaybacks(traits)) ? Set.of() : traits.reportedActions();
        for (Effect effect : console.driver().effectsOf(messages)) {
            playbacks.sent(effect, reported, beganNanos, System.nanoTime());
        }
    }

    synchronized Sight look(Console console, boolean connected, long now) {
        forgetIfSilent(now);
        if (!connected) {
            forget();
        }
        Traits traits = console.driver().traits(settingsOf(console));
        Boolean reports = reportsPlaybacks(traits);
        return new Sight(
                connected ? linkOf(console, now) : ShowStatus.Link.DISCONNECTED,
                commandLine,
                traits,
                reports,
                playbacks.known(Boolean.FALSE.equals(reports), heard && Boolean.TRUE.equals(reports)));
    }

    synchronized void forgetHearing() {
        forget();
        speaksUnasked = false;
        answers = false;
    }

    // What a desk does counts for more than what its kind is said to do.
    private @Nullable Boolean reportsPlaybacks(Traits traits) {
        return hasReportedPlaybacks ? Boolean.TRUE : traits.reportsPlaybacks();
    }

    /** Equipment that only answers has not gone silent until something goes unanswered. */
    private ShowStatus.Link linkOf(Console console, long now) {
        if (heard) {
            return ShowStatus.Link.HEARD;
        }
        boolean owesAnswer = answers && unansweredSince != null && now - unansweredSince > ANSWER_MILLIS;
        return console.listenPort() != null || console.virtual() || speaksUnasked || owesAnswer
                ? ShowStatus.Link.SILENT
                : ShowStatus.Link.SEND_ONLY;
    }

    private void take(Settings nowTold) {
        // Another kind of desk has taken this address.
        if (!told.equals(Settings.NONE) && !told.equals(nowTold)) {
            hasReportedPlaybacks = false;
            playbacks.forgetReports();
        }
        told = nowTold;
    }

    private void forgetIfSilent(long now) {
        if (heard && now - heardAt > SILENT_AFTER_MILLIS) {
            forget();
        }
    }

    private void forget() {
        heard = false;
        commandLine = null;
        playbacks.forgetReports();
    }
}
