package dev.showboard.common.limits;

import dev.showboard.common.access.Device;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Whom something is counted against: a device, and the show that it is restricted to, if any. */
public record Holder(UUID deviceId, @Nullable UUID showId) {
    public static Holder of(Device device) {
        return new Holder(device.id(), device.showId());
    }

    /** A show's devices take turns as one. A device of the whole venue takes its own. */
    public UUID group() {
        return showId == null ? deviceId : showId;
    }
}
