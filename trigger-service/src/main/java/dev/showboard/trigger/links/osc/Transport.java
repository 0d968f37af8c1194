package dev.showboard.trigger.links.osc;

/** How messages reach a console. */
public enum Transport {
    UDP,
    TCP_SLIP,
    TCP_LENGTH;

    /** For one TCP connection. */
    public Framing newFraming() {
        return this == TCP_SLIP ? new Framing.Slip() : new Framing.LengthPrefix();
    }
}
