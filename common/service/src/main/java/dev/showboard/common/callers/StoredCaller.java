package dev.showboard.common.callers;

import dev.showboard.common.access.Device;
import dev.showboard.common.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/** {@code claims} is what the device's token says, as JSON. */
@Entity
@Table(name = "callers")
class StoredCaller {
    @Id
    UUID id;

    String claims;
    Instant lastSeen;

    Caller caller() {
        return new Caller(Json.read(claims, Device.class), lastSeen);
    }
}
