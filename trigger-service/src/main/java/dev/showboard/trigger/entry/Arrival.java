package dev.showboard.trigger.entry;

/**
 * When a tap reached Showboard, in the server's time. The two differ only after a stall, when all that is known is that
 * it came at some moment between them.
 */
record Arrival(long earliest, long latest) {
    static Arrival at(long time) {
        return new Arrival(time, time);
    }

    /** The same, had it perhaps waited this much longer before. */
    Arrival heldFor(long millis) {
        return new Arrival(earliest - millis, latest);
    }

    /** A proxy's stamp is from a clock that may differ or have been set, so it can make a tap older, never younger. */
    Arrival stamped(long time) {
        return new Arrival(Math.min(earliest, time), Math.min(latest, time));
    }
}
