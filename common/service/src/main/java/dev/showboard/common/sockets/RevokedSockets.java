package dev.showboard.common.sockets;

import dev.showboard.common.access.Device;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.http.Credentials;
import dev.showboard.common.revocation.Revocations;
import io.quarkus.websockets.next.CloseReason;
import io.quarkus.websockets.next.Closed;
import io.quarkus.websockets.next.Open;
import io.quarkus.websockets.next.WebSocketConnection;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Closes every socket of a device that is revoked. */
@Singleton
class RevokedSockets {
    private static final CloseReason REVOKED = new CloseReason(1008, "This device has been revoked.");

    private final Map<String, Runnable> watches = new ConcurrentHashMap<>();
    private final Credentials credentials;
    private final Revocations revocations;

    RevokedSockets(Credentials credentials, Revocations revocations) {
        this.credentials = credentials;
        this.revocations = revocations;
    }

    void opened(@ObservesAsync @Open WebSocketConnection connection) {
        Runnable close = () -> connection.close(REVOKED).subscribe().with(done -> {}, alreadyGone -> {});
        try {
            Device device = credentials.deviceOf(connection.handshakeRequest()::header);
            watches.put(connection.id(), revocations.watch(device, close));
        } catch (Problem revokedSinceTheHandshake) {
            close.run();
        }
        // The two events may come in either order.
        if (connection.isClosed()) {
            closed(connection);
        }
    }

    void closed(@ObservesAsync @Closed WebSocketConnection connection) {
        Optional.ofNullable(watches.remove(connection.id())).ifPresent(Runnable::run);
    }
}
