package dev.showboard.trigger.deciding;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.events.OwnMessage;
import dev.showboard.common.limits.RateLimit;
import dev.showboard.common.limits.Weights;
import java.util.List;
import java.util.UUID;

/**
 * Limits the writing that taps cause. One tap can be thousands of packets, all written on the thread that carries other
 * shows' taps. Any thread may use it.
 */
final class PacketBudget {
    // So that no flood of heavy taps shuts out an ordinary one.
    private static final int FREE_IN_A_TAP = 10;
    private static final int BYTES_A_PACKET = 2_048;

    private final RateLimit ofDevices = new RateLimit(2_500, 2_500);
    private final RateLimit ofShows = new RateLimit(5_000, 5_000);

    /** Throws if the tap would pass a limit. {@code own} is empty for an object whose driver makes its messages. */
    void spend(UUID deviceId, UUID showId, List<OwnMessage> own, int consoles, long now) {
        long each = Math.max(1, own.size()) + Weights.ofMessages(own) / BYTES_A_PACKET;
        long packets = each * consoles - FREE_IN_A_TAP;
        if (packets > 0 && !(ofDevices.allows(deviceId, packets, now) && ofShows.allows(showId, packets, now))) {
            throw ErrorCode.TOO_MANY_REQUESTS.because("This tap counts as " + each * consoles
                    + " packets, and would pass the limit of 2,500 a second for a device or 5,000 for a show."
                    + " Tap less often, or aim the object at fewer consoles.");
        }
    }
}
