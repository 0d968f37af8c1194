package dev.showboard.common.callers;

import dev.showboard.common.access.Device;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;

/** A device that has used a service. {@code lastSeen} may be up to a minute behind. */
@RegisterForReflection
public record Caller(Device device, Instant lastSeen) {}
