package dev.showboard.common.revocation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** Tokens never expire, so neither does this row. */
@Entity
@Table(name = "revoked_devices")
public class RevokedDevice {
    @Id
    UUID id;
}
