package dev.showboard.trigger.shows.status;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.hog.HogCommand;
import dev.showboard.common.drivers.hog.HogCommands;
import dev.showboard.common.drivers.hog.Playback;
import dev.showboard.trigger.links.Links;
import dev.showboard.trigger.links.ServerClock;
import dev.showboard.trigger.links.Traffic;
import dev.showboard.trigger.shows.consoles.Console;
import dev.showboard.trigger.shows.consoles.ConsoleDirectory;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What is known of each show's consoles: from their reports, and failing that from what was last sent. */
@Singleton
public class Feedback {
    private final Map<UUID, ConsoleState> states = new ConcurrentHashMap<>();
    private final Map<UUID, Map<String, Playback>> lastSent = new ConcurrentHashMap<>();
    private final Map<UUID, String> problems = new ConcurrentHashMap<>();
    private final ConsoleDirectory directory;
    private final Links links;
    private final ServerClock clock;

    public Feedback(ConsoleDirectory directory, Links links, ServerClock clock) {
        this.directory = directory;
        this.links = links;
        this.clock = clock;
    }

    public void sent(Console console, HogCommand command) {
        Traffic traffic = stateOf(console).traffic();
        command.messages().forEach(message -> traffic.note(Traffic.Direction.OUT, message));
        Map<String, Playback> sent = lastSentIn(console.showId());
        synchronized (sent) {
            if (command instanceof HogCommand.Direct) {
                command.messages()
                        .forEach(message ->
                                Playback.after(message, sent).ifPresent(playback -> ConsoleState.keep(sent, playback)));
            } else if (command.equals(HogCommands.releaseAll())) {
                sent.replaceAll((key, playback) -> playback.released());
            }
        }
    }

    public ShowStatus statusOf(UUID showId) {
        List<ShowStatus.ConsoleStatus> consoles = new ArrayList<>();
        Map<String, ShowStatus.PlaybackStatus> playbacks = new TreeMap<>();
        for (Console console : directory.inShow(showId)) {
            ConsoleState state = stateOf(console);
            ShowStatus.Link link = linkOf(console, state);
            consoles.add(new ShowStatus.ConsoleStatus(
                    console.id(),
                    console.name(),
                    console.enabled(),
                    console.virtual(),
                    link,
                    state.commandLine(),
                    problemOf(console)));
            for (Playback playback : console.enabled() ? state.playbacks() : List.<Playback>of()) {
                // Where consoles differ, what runs anywhere is running.
                playbacks.merge(
                        playback.key(),
                        ShowStatus.PlaybackStatus.of(playback, true),
                        (first, second) -> first.state() == Playback.State.RELEASED ? second : first);
            }
        }
        Map<String, Playback> sent = lastSentIn(showId);
        synchronized (sent) {
            sent.forEach((key, playback) -> playbacks.putIfAbsent(key, ShowStatus.PlaybackStatus.of(playback, false)));
        }
        return new ShowStatus(showId, consoles, List.copyOf(playbacks.values()));
    }

    List<Traffic.Entry> trafficOf(Console console, long after) {
        return stateOf(console).traffic().after(after);
    }

    void hear(Console console, OscMessage message) {
        Optional<Playback> reported = stateOf(console).hear(message, clock.now());
        if (reported.isPresent() && console.enabled()) {
            // Or a silence would bring back a command that the console has since overruled.
            Map<String, Playback> sent = lastSentIn(console.showId());
            synchronized (sent) {
                sent.remove(reported.get().key());
            }
        }
    }

    void setProblem(Console console, @Nullable String problem) {
        problems.compute(console.id(), (id, old) -> problem);
    }

    /** Forgets the consoles that are gone or have moved, and the shows that have none. */
    void keepOnly(Set<UUID> unmoved) {
        states.keySet().retainAll(unmoved);
        problems.keySet().retainAll(unmoved);
        lastSent.keySet().removeIf(showId -> directory.inShow(showId).isEmpty());
    }

    private ShowStatus.Link linkOf(Console console, ConsoleState state) {
        state.forgetIfSilent(clock.now());
        if (console.enabled()
                && directory.endpointOf(console).filter(links::isOpen).isEmpty()) {
            state.forget();
            return ShowStatus.Link.DISCONNECTED;
        }
        if (state.isHeard()) {
            return ShowStatus.Link.HEARD;
        }
        return console.listenPort() != null || console.virtual() || state.wasEverHeard()
                ? ShowStatus.Link.SILENT
                : ShowStatus.Link.SEND_ONLY;
    }

    private @Nullable String problemOf(Console console) {
        return directory.endpointOf(console).isEmpty()
                ? ConsoleDirectory.notFound(console).detail()
                : problems.get(console.id());
    }

    private ConsoleState stateOf(Console console) {
        return states.computeIfAbsent(console.id(), id -> new ConsoleState());
    }

    private Map<String, Playback> lastSentIn(UUID showId) {
        return lastSent.computeIfAbsent(showId, id -> new LinkedHashMap<>());
    }
}
