package dev.showboard.trigger.links.osc;

import io.quarkus.runtime.annotations.RegisterForReflection;

/** How messages reach a console. */
@RegisterForReflection
public enum Transport {
    UDP,
    TCP_SLIP,
    TCP_LENGTH;

    /** For one TCP connection. */
    public Framing newFraming() {
        return this == TCP_SLIP ? new Framing.Slip() : new Framing.LengthPrefix();
    }
}
