package dev.showboard.sync.devices;

import dev.showboard.common.access.Device;
import dev.showboard.common.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A device's row. */
@Entity
@Table(name = "devices")
class StoredDevice {
    @Id
    UUID id;

    String claims;

    @Nullable
    String codeHash;

    @Nullable
    Instant codeExpires;

    @Nullable
    Instant lastSeen;

    static StoredDevice of(Device device) {
        StoredDevice row = new StoredDevice();
        row.id = device.id();
        row.claims = Json.write(device);
        return row;
    }

    Device device() {
        return Json.read(claims, Device.class);
    }

    void offer(PairingCode code) {
        codeHash = code.hash();
        codeExpires = Instant.now().plus(PairingCode.VALIDITY);
    }
}
