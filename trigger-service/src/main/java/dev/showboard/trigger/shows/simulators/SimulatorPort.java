package dev.showboard.trigger.shows.simulators;

import dev.showboard.common.async.Chunks;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.trigger.links.osc.Framing;
import dev.showboard.trigger.links.osc.OscDecoder;
import dev.showboard.trigger.links.osc.OscEncoder;
import dev.showboard.trigger.links.osc.Transport;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.datagram.DatagramSocket;
import io.vertx.core.datagram.DatagramSocketOptions;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A virtual console's end of any of the three transports. Over TCP it reports on the connection, as over UDP to a port. */
final class SimulatorPort {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int MESSAGES_A_BUNDLE = 100;

    private final Transport transport;
    private final Set<NetSocket> peers = ConcurrentHashMap.newKeySet();
    private final @Nullable DatagramSocket udp;
    private final Supplier<Future<Void>> closer;
    private final int number;
    private volatile int reportPort;

    SimulatorPort(Vertx vertx, Transport transport, int preferred, Consumer<OscMessage> messages) {
        this.transport = transport;
        Consumer<byte[]> packets = packet -> OscDecoder.decode(packet).forEach(messages);
        if (transport == Transport.UDP) {
            DatagramSocketOptions options = new DatagramSocketOptions().setReceiveBufferSize(1 << 17);
            DatagramSocket socket = listen(
                    preferred,
                    port -> vertx.createDatagramSocket(options)
                            .handler(packet -> packets.accept(packet.data().getBytes()))
                            .listen(port, LOOPBACK));
            udp = socket;
            closer = socket::close;
            number = socket.localAddress().port();
        } else {
            NetServer server = listen(
                    preferred,
                    port -> vertx.createNetServer()
                            .connectHandler(peer -> serve(peer, packets))
                            .listen(port, LOOPBACK));
            udp = null;
            closer = server::close;
            number = server.actualPort();
        }
    }

    Transport transport() {
        return transport;
    }

    int number() {
        return number;
    }

    void reportTo(int port) {
        reportPort = port;
    }

    void report(List<OscMessage> messages) {
        for (List<OscMessage> chunk : Chunks.of(messages, MESSAGES_A_BUNDLE)) {
            byte[] packet = chunk.size() == 1 ? OscEncoder.encode(chunk.get(0)) : OscEncoder.bundle(chunk);
            if (udp != null && reportPort != 0) {
                udp.send(Buffer.buffer(packet), reportPort, LOOPBACK);
            }
            peers.stream()
                    .filter(peer -> !peer.writeQueueFull())
                    .forEach(peer ->
                            peer.write(Buffer.buffer(transport.newFraming().wrap(packet))));
        }
    }

    void close() {
        await(closer.get());
    }

    private void serve(NetSocket peer, Consumer<byte[]> packets) {
        Framing framing = transport.newFraming();
        peers.add(peer);
        peer.closeHandler(closed -> peers.remove(peer))
                .exceptionHandler(reset -> peers.remove(peer))
                .handler(bytes -> {
                    if (!framing.read(ByteBuffer.wrap(bytes.getBytes()), packets)) {
                        peer.close();
                    }
                });
    }

    private static <T> T listen(int preferred, IntFunction<Future<T>> on) {
        return await(on.apply(preferred).recover(taken -> on.apply(0)));
    }

    private static <T> T await(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
