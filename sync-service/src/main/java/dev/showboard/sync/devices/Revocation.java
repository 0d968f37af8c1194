package dev.showboard.sync.devices;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** A row that common writes when a device is revoked. It is mapped here so that queries can leave such devices out. */
@Entity
@Table(name = "revoked_devices")
class Revocation {
    @Id
    UUID id;
}
