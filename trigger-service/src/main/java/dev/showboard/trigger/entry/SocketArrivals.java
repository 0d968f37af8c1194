package dev.showboard.trigger.entry;

import dev.showboard.common.threads.Stalls;
import java.util.regex.Pattern;

/** When each frame of one socket arrived, given the stalls that its handshake, the front door and this service had. */
final class SocketArrivals {
    // A script that connects in order to tap sends its frame as soon as the socket is open.
    static final long FIRST_FRAMES_MILLIS = 250;

    private static final Pattern DOOR_NOTE = Pattern.compile(Stalls.HELD_FRAME + "[0-9]{1,15}");

    private final long askedAt;
    private volatile long openedAt = Long.MAX_VALUE;
    private volatile long heldAtDoor;

    /** {@code askedAt} is the earliest that the handshake may have arrived. */
    SocketArrivals(long askedAt) {
        this.askedAt = askedAt;
    }

    /** Call when the socket is being read on its own thread. */
    void opened(long now) {
        openedAt = now;
    }

    /** True if the frame was the front door's note of a stall, which wants no answer. */
    boolean takeNote(String frame) {
        boolean isNote =
                frame.startsWith(Stalls.HELD_FRAME) && DOOR_NOTE.matcher(frame).matches();
        if (isNote) {
            heldAtDoor = Long.parseLong(frame.substring(Stalls.HELD_FRAME.length()));
        }
        return isNote;
    }

    /** For a frame that is read now, by a thread that may have kept it waiting for {@code heldHere}. */
    Arrival of(long now, long heldHere) {
        Arrival arrival = Arrival.at(now).heldFor(heldHere + heldAtDoor);
        boolean mayBeFirst = arrival.earliest() - FIRST_FRAMES_MILLIS < openedAt;
        if (!mayBeFirst) {
            return arrival;
        }
        long handshakeMillis = Math.min(openedAt, now) - askedAt;
        // No frame is older than its socket's handshake, though both may count the same stall.
        return new Arrival(Math.max(askedAt, arrival.earliest() - handshakeMillis), now);
    }
}
