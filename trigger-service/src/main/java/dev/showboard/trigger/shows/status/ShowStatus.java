package dev.showboard.trigger.shows.status;

import dev.showboard.common.drivers.hog.Playback;
import dev.showboard.common.events.ObjectType;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What every device shows of a show's consoles. A playback that is not listed is unknown. */
@RegisterForReflection
public record ShowStatus(UUID showId, List<ConsoleStatus> consoles, List<PlaybackStatus> playbacks) {
    @RegisterForReflection
    public enum Link {
        HEARD,
        SILENT,
        SEND_ONLY,
        DISCONNECTED
    }

    /** The command line is null when it is not known. {@code problem} is a fault in the set-up, in words. */
    @RegisterForReflection
    public record ConsoleStatus(
            UUID id,
            String name,
            boolean enabled,
            boolean virtual,
            Link link,
            @Nullable String commandLine,
            @Nullable String problem) {}

    /** {@code reported} is false when this is only what Showboard last sent. */
    @RegisterForReflection
    public record PlaybackStatus(
            ObjectType type,
            String number,
            Playback.State state,
            @Nullable String cue,
            boolean reported) {
        static PlaybackStatus of(Playback playback, boolean reported) {
            return new PlaybackStatus(playback.type(), playback.number(), playback.state(), playback.cue(), reported);
        }
    }
}
