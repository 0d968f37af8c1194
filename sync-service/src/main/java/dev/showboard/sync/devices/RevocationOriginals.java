package dev.showboard.sync.devices;

import dev.showboard.common.async.Steps;
import dev.showboard.common.events.DeviceRevoked;
import dev.showboard.common.intake.Originals;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Repairs another service's list of revoked devices. */
@Singleton
class RevocationOriginals implements Originals {
    private final Devices devices;

    RevocationOriginals(Devices devices) {
        this.devices = devices;
    }

    @Override
    public Uni<Void> publishAgain(UUID showId) {
        return showId.equals(DeviceRevoked.NO_SHOW) ? devices.republish() : Steps.done();
    }
}
