package dev.showboard.trigger.entry;

import dev.showboard.common.access.Device;
import dev.showboard.common.async.Steps;
import dev.showboard.common.http.Credentials;
import dev.showboard.common.revocation.Revocations;
import dev.showboard.common.sockets.ExpressLane;
import dev.showboard.common.sockets.Handshakes;
import dev.showboard.common.sockets.Outlet;
import dev.showboard.common.sockets.SocketChannels;
import dev.showboard.common.threads.Stalls;
import dev.showboard.trigger.deciding.Taps;
import dev.showboard.trigger.links.ServerClock;
import dev.showboard.trigger.subscribers.watchers.Watchers;
import io.netty.channel.Channel;
import io.quarkus.websockets.next.OnBinaryMessage;
import io.quarkus.websockets.next.OnClose;
import io.quarkus.websockets.next.OnOpen;
import io.quarkus.websockets.next.OnTextMessage;
import io.quarkus.websockets.next.WebSocket;
import io.quarkus.websockets.next.WebSocketConnection;
import io.smallrye.common.annotation.NonBlocking;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

@WebSocket(path = TriggerSocket.PATH)
class TriggerSocket {
    static final String PATH = "/api/v1/triggers/live";

    private static final long TICK_MILLIS = 1_000;
    // Of the handshake's request, only its headers reach the open socket.
    private static final String ASKED_AT = "Showboard-Asked-At";

    private final Map<String, Peer> peers = new ConcurrentHashMap<>();
    private final TapFrames frames;
    private final ServerClock clock;
    private final Stalls laneStalls;
    private final Credentials credentials;
    private final Watchers watchers;
    private final Revocations revocations;
    private final ExpressLane lane;
    private final int maxMessageBytes;

    private final class Peer implements TapFrames.Peer {
        private final Device device;
        private final Channel channel;
        private final Outlet outlet;
        private final SocketArrivals arrivals;
        private Watchers.@Nullable Scope watched;

        Peer(Device device, Channel channel, Outlet outlet, SocketArrivals arrivals) {
            this.device = device;
            this.channel = channel;
            this.outlet = outlet;
            this.arrivals = arrivals;
        }

        void watchThread() {
            laneStalls.watch(channel.eventLoop());
        }

        void reachLane() {
            watchThread();
            arrivals.opened(clock.now());
            reply(frames.tick());
        }

        void read(String frame) {
            if (!arrivals.takeNote(frame)) {
                frames.answer(this, frame, arrivals.of(clock.now(), laneStalls.heldMillis()));
            }
        }

        @Override
        public Device device() {
            // Its socket is about to be closed, but frames may already be on their way.
            revocations.requireValid(device);
            return device;
        }

        @Override
        public void reply(String frame) {
            outlet.send(frame);
        }

        @Override
        public synchronized void watch(UUID showId) {
            stopWatching();
            watched = new Watchers.Scope(showId, device.boardIds());
            watchers.add(watched, outlet);
        }

        synchronized void stopWatching() {
            if (watched != null) {
                watchers.remove(watched, outlet);
            }
        }
    }

    TriggerSocket(
            Taps taps,
            TapAges ages,
            ServerClock clock,
            Credentials credentials,
            Watchers watchers,
            Revocations revocations,
            ExpressLane lane,
            @ConfigProperty(name = "quarkus.websockets-next.server.max-message-size") int maxMessageBytes) {
        this.credentials = credentials;
        this.watchers = watchers;
        this.revocations = revocations;
        this.lane = lane;
        this.frames = new TapFrames(taps, ages, clock);
        this.clock = clock;
        this.laneStalls = new Stalls(clock::now);
        this.maxMessageBytes = maxMessageBytes;
    }

    void start(@Observes Router router, Vertx vertx) {
        Handshakes.guard(router, PATH, request -> {
            long askedAt = TriggerResource.arrivalOf(request).earliest();
            request.request().headers().set(ASKED_AT, Long.toString(askedAt));
            return Steps.done();
        });
        vertx.setPeriodic(TICK_MILLIS, timer -> {
            if (!peers.isEmpty()) {
                lane.trickle(peers.values().stream().map(peer -> peer.outlet).toList(), frames.tick());
            }
        });
    }

    @OnOpen
    @NonBlocking
    void open(WebSocketConnection connection) {
        var handshake = connection.handshakeRequest();
        Peer peer = new Peer(
                credentials.deviceOf(handshake::header),
                SocketChannels.of(connection),
                new Outlet(connection),
                new SocketArrivals(Long.parseLong(handshake.header(ASKED_AT))));
        peers.put(connection.id(), peer);
        lane.admit(connection, maxMessageBytes, peer::read, peer::reachLane, peer::watchThread);
    }

    // These two get only what arrives before the socket has reached its lane.

    @OnTextMessage
    @NonBlocking
    void text(WebSocketConnection connection, String frame) {
        Peer peer = peers.get(connection.id());
        if (peer != null) {
            peer.read(frame);
        }
    }

    @OnBinaryMessage
    @NonBlocking
    void binary(WebSocketConnection connection, Buffer frame) {
        text(connection, frame.toString(StandardCharsets.UTF_8));
    }

    @OnClose
    @NonBlocking
    void close(WebSocketConnection connection) {
        Optional.ofNullable(peers.remove(connection.id())).ifPresent(Peer::stopWatching);
    }
}
