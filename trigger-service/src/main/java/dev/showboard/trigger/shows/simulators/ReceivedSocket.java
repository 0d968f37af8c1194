package dev.showboard.trigger.shows.simulators;

import dev.showboard.common.http.Requests;
import dev.showboard.common.sockets.Handshakes;
import dev.showboard.common.sockets.Outlet;
import io.quarkus.websockets.next.OnClose;
import io.quarkus.websockets.next.OnOpen;
import io.quarkus.websockets.next.WebSocket;
import io.quarkus.websockets.next.WebSocketConnection;
import io.smallrye.common.annotation.NonBlocking;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;

@WebSocket(path = "/api/v1/consoles/{id}/received/live")
class ReceivedSocket {
    private final Simulators simulators;

    ReceivedSocket(Simulators simulators) {
        this.simulators = simulators;
    }

    void guard(@Observes Router router) {
        Handshakes.guard(
                router,
                "/api/v1/consoles/:id/received/live",
                request -> Uni.createFrom().item(simulators.get(request.pathParam("id"), Requests.device(request))));
    }

    @OnOpen
    @NonBlocking
    void open(WebSocketConnection connection) {
        simulators.get(connection.pathParam("id")).watch(connection.id(), new Outlet(connection));
    }

    @OnClose
    @NonBlocking
    void close(WebSocketConnection connection) {
        simulators.find(connection.pathParam("id")).ifPresent(simulator -> simulator.unwatch(connection.id()));
    }
}
