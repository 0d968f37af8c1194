package dev.showboard.common.drivers;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import org.jspecify.annotations.Nullable;

/** Something that is done to a console's playbacks. */
public sealed interface Effect {
    record AllReleased() implements Effect {}

    /** The cue is null when none is named. */
    record OnOne(ObjectType type, String number, @Nullable String cue, Action action) implements Effect {

        public Playback.Key key() {
            return new Playback.Key(type, number);
        }

        /** {@code last} is null when that is not known. What is released cannot be halted or resumed. */
        public Playback after(@Nullable Playback last) {
            if (action == Action.GO) {
                return new Playback(type, number, Playback.State.RUNNING, cue);
            }
            if (action == Action.RELEASE || (last != null && last.state() == Playback.State.RELEASED)) {
                return new Playback(type, number, Playback.State.RELEASED, null);
            }
            Playback.State state = action == Action.HALT ? Playback.State.HALTED : Playback.State.RUNNING;
            return new Playback(type, number, state, cue != null || last == null ? cue : last.cue());
        }
    }
}
