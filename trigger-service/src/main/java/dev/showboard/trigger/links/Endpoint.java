package dev.showboard.trigger.links;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.trigger.links.osc.Transport;
import java.net.InetSocketAddress;

/** Where a console listens, and how. */
public record Endpoint(InetSocketAddress address, Transport transport) {
    Problem cannotSend(String cause) {
        return ErrorCode.UNAVAILABLE.because(
                "Could not send to " + address.getHostString() + " port " + address.getPort() + ": " + cause + ".");
    }
}
