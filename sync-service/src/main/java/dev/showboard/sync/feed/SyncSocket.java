package dev.showboard.sync.feed;

import dev.showboard.common.access.Device;
import dev.showboard.common.http.Credentials;
import dev.showboard.common.http.Requests;
import dev.showboard.common.json.Ids;
import dev.showboard.common.sockets.Handshakes;
import dev.showboard.common.sockets.Outlet;
import dev.showboard.sync.presence.Presence;
import dev.showboard.sync.records.KnownShows;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.quarkus.websockets.next.OnClose;
import io.quarkus.websockets.next.OnOpen;
import io.quarkus.websockets.next.WebSocket;
import io.quarkus.websockets.next.WebSocketConnection;
import io.smallrye.common.annotation.NonBlocking;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

@WebSocket(path = "/api/v1/sync/shows/{id}/live")
class SyncSocket {
    private final Feeds feeds;
    private final KnownShows shows;
    private final Credentials credentials;
    private final Presence presence;

    SyncSocket(Feeds feeds, KnownShows shows, Credentials credentials, Presence presence) {
        this.feeds = feeds;
        this.shows = shows;
        this.credentials = credentials;
        this.presence = presence;
    }

    void guard(@Observes Router router) {
        Handshakes.guard(
                router,
                "/api/v1/sync/shows/:id/live",
                request -> shows.require(Requests.allowedShow(request, Ids.inPath("show", request.pathParam("id")))));
    }

    @OnOpen
    @NonBlocking
    void open(WebSocketConnection connection) {
        String query = Objects.requireNonNullElse(connection.handshakeRequest().query(), "");
        String since = new QueryStringDecoder(query, false)
                .parameters()
                .getOrDefault("since", List.of(""))
                .get(0);
        Device device = credentials.deviceOf(connection.handshakeRequest()::header);
        presence.connected(connection.id(), device);
        feeds.follow(
                showId(connection), connection.id(), new Follower(new Outlet(connection), since, device.boardIds()));
    }

    @OnClose
    @NonBlocking
    void close(WebSocketConnection connection) {
        presence.disconnected(connection.id());
        feeds.leave(showId(connection), connection.id());
    }

    private static UUID showId(WebSocketConnection connection) {
        return UUID.fromString(connection.pathParam("id"));
    }
}
