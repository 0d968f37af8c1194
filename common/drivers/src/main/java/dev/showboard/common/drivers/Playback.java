package dev.showboard.common.drivers;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import org.jspecify.annotations.Nullable;

/** What something that runs, such as a list or a scene, is doing. The cue is null when it is not known. */
public record Playback(
        ObjectType type,
        String number,
        State state,
        @Nullable String cue) {

    public enum State {
        RUNNING,
        HALTED,
        RELEASED
    }

    public record Key(ObjectType type, String number) {
        public Effect.OnOne release() {
            return new Effect.OnOne(type, number, null, Action.RELEASE);
        }
    }

    public Key key() {
        return new Key(type, number);
    }
}
