package dev.showboard.common.drivers;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectChanged;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that Showboard knows of one kind of console. A driver keeps no state and has no socket or clock, so any thread may
 * call it. It refuses by throwing a {@link dev.showboard.common.errors.Problem}.
 */
public interface Driver {
    Description description();

    /** Refuses a number that such a console would take for something else. */
    void requireNumber(ObjectType type, String number);

    /** Refuses what no console of this kind could be sent, whatever its settings. */
    void requireSupported(ShowObjectChanged object, Action action);

    /** For an object without messages of its own, and an action that {@link #requireSupported} has passed. */
    Transmission fire(ShowObjectChanged object, Action action, Settings settings);

    /** An object's own messages, ordered as this console needs. */
    Transmission carry(List<OscMessage> own, Settings settings);

    /** For a driver whose description lists any type. */
    Transmission releaseAll(Settings settings);

    /** Something harmless, or a real Go of that list. */
    Transmission test(@Nullable Integer list, Settings settings);

    /** What a message from the console says. */
    Report read(OscMessage message);

    /** What these messages, sent in this order, ask of the console's playbacks. */
    List<Effect> effectsOf(List<OscMessage> sent);

    Traits traits(Settings settings);

    /** A new simulator, for a driver whose description offers one. */
    Simulation simulate(Settings settings);
}
