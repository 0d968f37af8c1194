package dev.showboard.trigger.entry;

/**
 * When a tap reached Showboard, in the server's time. The two differ only after a stall, when all that is known is that
 * it came at some moment between them.
 */
record Arrival(long earliest, long latest) {
    private static final long ROUNDING_MILLIS = 2;

    static Arrival at(long time) {
        return new Arrival(time, time);
    }

    /** The same, had it perhaps waited this much longer before. */
    Arrival heldFor(long millis) {
        return new Arrival(earliest - millis, latest);
    }

    /**
     * Given when a proxy read the tap, and how long it may have waited there before. A pause of the whole machine stalls
     * both at once, and counts once. A stamp from the future says nothing, so then the two waits add up.
     */
    Arrival stamped(long time, long heldThere) {
        return time > latest + ROUNDING_MILLIS
                ? heldFor(heldThere)
                : new Arrival(Math.min(earliest, time - heldThere), Math.min(latest, time));
    }
}
