package dev.showboard.trigger.shows.status;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Playback;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.trigger.links.Endpoint;
import dev.showboard.trigger.links.Links;
import dev.showboard.trigger.links.ServerClock;
import dev.showboard.trigger.links.Traffic;
import dev.showboard.trigger.shows.allowance.Allowance;
import dev.showboard.trigger.shows.catalog.Catalog;
import dev.showboard.trigger.shows.consoles.Console;
import dev.showboard.trigger.shows.consoles.ConsoleDirectory;
import dev.showboard.trigger.shows.consoles.Recipient;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What is known of each console: from its reports, and failing that from what was really sent to it. */
@Singleton
public class Feedback {
    private final Map<UUID, ConsoleState> states = new ConcurrentHashMap<>();
    private final Map<UUID, String> problems = new ConcurrentHashMap<>();
    private final ConsoleDirectory directory;
    private final Catalog catalog;
    private final Links links;
    private final ServerClock clock;

    public Feedback(ConsoleDirectory directory, Catalog catalog, Links links, ServerClock clock) {
        this.directory = directory;
        this.catalog = catalog;
        this.links = links;
        this.clock = clock;
    }

    /** With what its heartbeat has told. It takes no lock. */
    public Settings settingsOf(Console console) {
        return stateOf(console).settingsOf(console);
    }

    /**
     * The desk has had these, whichever of the consoles at its address was named. Only that show's monitors list them.
     * {@code beganNanos} is from before the first was written.
     */
    public void sent(UUID showId, Endpoint endpoint, List<OscMessage> messages, long beganNanos) {
        for (Console console : directory.at(endpoint.address())) {
            ConsoleState state = stateOf(console);
            if (console.showId().equals(showId)) {
                messages.forEach(message -> state.traffic().note(Traffic.Direction.OUT, message, false));
            }
            state.sent(console, messages, beganNanos, clock.now());
        }
    }

    public ShowStatus statusOf(UUID showId) {
        List<ShowStatus.ConsoleStatus> consoles = new ArrayList<>();
        ShowPlaybacks playbacks = new ShowPlaybacks();
        for (Recipient recipient : directory.recipientsIn(showId)) {
            Console console = recipient.console();
            Optional<Endpoint> endpoint = directory.endpointOf(console);
            boolean connected =
                    !console.enabled() || endpoint.filter(links::isOpen).isPresent();
            ConsoleState.Sight sight = stateOf(console).look(console, connected, clock.now());
            String problem = endpoint.isEmpty()
                    ? ConsoleDirectory.notFound(console).detail()
                    : problems.getOrDefault(console.id(), sight.traits().problem());
            consoles.add(ShowStatus.ConsoleStatus.of(recipient, sight, problem));
            if (console.enabled()) {
                sight.playbacks().forEach(known -> playbacks.add(recipient, known, objectOf(showId, known.playback())));
            }
        }
        return new ShowStatus(showId, consoles, playbacks.merged());
    }

    List<Traffic.Entry> trafficOf(Console console, long after) {
        return stateOf(console).traffic().after(after);
    }

    public void hear(Console console, OscMessage message, boolean asAnswer) {
        stateOf(console).hear(console, message, asAnswer, clock.now());
    }

    public void keepWithin(Console console, Allowance allowance) {
        stateOf(console).keepWithin(allowance);
    }

    public void setProblem(Console console, @Nullable String problem) {
        problems.compute(console.id(), (id, old) -> problem);
    }

    /** For a console that is now listened to in another way. What it was sent still stands. */
    public void forgetHearing(Console console) {
        stateOf(console).forgetHearing();
    }

    /** Forgets the consoles that are gone or have moved. */
    public void keepOnly(Set<UUID> unmoved) {
        states.keySet().retainAll(unmoved);
        problems.keySet().retainAll(unmoved);
    }

    private Optional<ShowObjectChanged> objectOf(UUID showId, Playback playback) {
        return catalog.find(new Catalog.Reference(showId, playback.type(), playback.number(), playback.cue()))
                .or(() -> catalog.find(new Catalog.Reference(showId, playback.type(), playback.number(), null)));
    }

    private ConsoleState stateOf(Console console) {
        return states.computeIfAbsent(console.id(), id -> new ConsoleState());
    }
}
