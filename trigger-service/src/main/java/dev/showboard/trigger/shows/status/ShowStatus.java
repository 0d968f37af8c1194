package dev.showboard.trigger.shows.status;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import dev.showboard.common.drivers.Playback;
import dev.showboard.common.events.ObjectType;
import dev.showboard.trigger.shows.consoles.Console;
import dev.showboard.trigger.shows.consoles.Recipient;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What every device shows of a show's consoles. A playback that is not listed is unknown. */
public record ShowStatus(UUID showId, List<ConsoleStatus> consoles, List<PlaybackStatus> playbacks) {
    public enum Link {
        HEARD,
        SILENT,
        SEND_ONLY,
        DISCONNECTED
    }

    /**
     * What is not known is null.
     *
     * @param problem a fault in the set-up, in words
     * @param facts what its driver adds
     */
    public record ConsoleStatus(
            UUID id,
            String name,
            boolean enabled,
            boolean virtual,
            Link link,
            @Nullable String commandLine,
            @Nullable String problem,
            String driver,
            boolean aimedOnly,
            Set<UUID> answersTo,
            @Nullable String model,
            @Nullable Boolean reportsPlaybacks,
            @Nullable String advice,
            @JsonAnyGetter Map<String, @Nullable Object> facts) {
        static ConsoleStatus of(Recipient recipient, ConsoleState.Sight sight, @Nullable String problem) {
            Console console = recipient.console();
            return new ConsoleStatus(
                    console.id(),
                    console.name(),
                    console.enabled(),
                    console.virtual(),
                    sight.link(),
                    sight.commandLine(),
                    problem,
                    console.driver().description().id(),
                    recipient.aimedOnly(),
                    recipient.answersTo(),
                    sight.traits().model(),
                    sight.reportsPlaybacks(),
                    sight.traits().advice(),
                    sight.traits().facts().values());
        }
    }

    /**
     * One playback, as the show's consoles have it.
     *
     * @param reported false when this is only what Showboard last sent
     * @param assumed whether that is all that will be known, since the console does not report it
     */
    public record PlaybackStatus(
            ObjectType type,
            String number,
            Playback.State state,
            @Nullable String cue,
            boolean reported,
            boolean assumed) {
        static PlaybackStatus of(Playbacks.Known known) {
            Playback playback = known.playback();
            return new PlaybackStatus(
                    playback.type(),
                    playback.number(),
                    playback.state(),
                    playback.cue(),
                    known.basis() == Playbacks.Basis.REPORTED,
                    known.basis() == Playbacks.Basis.ASSUMED);
        }
    }
}
