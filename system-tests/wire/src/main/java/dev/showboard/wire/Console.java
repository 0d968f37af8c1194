package dev.showboard.wire;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Notes when each OSC packet arrives. A packet is known by the number that ends its address. */
final class Console {
    private final Map<Integer, CompletableFuture<Long>> expected = new ConcurrentHashMap<>();
    private final DatagramChannel channel = DatagramChannel.open();

    Console() throws IOException {
        channel.setOption(StandardSocketOptions.SO_RCVBUF, 1 << 20);
        channel.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        Thread listener = new Thread(this::listen);
        listener.setDaemon(true);
        listener.start();
    }

    int port() {
        return channel.socket().getLocalPort();
    }

    /** Completes with {@link System#nanoTime} at the arrival. */
    CompletableFuture<Long> expect(int number) {
        var arrival = new CompletableFuture<Long>();
        expected.put(number, arrival);
        return arrival;
    }

    private void listen() {
        ByteBuffer packet = ByteBuffer.allocateDirect(1 << 16);
        try {
            while (channel.receive(packet.clear()) != null) {
                long now = System.nanoTime();
                CompletableFuture<Long> arrival = expected.remove(numberIn(packet.flip()));
                if (arrival != null) {
                    arrival.complete(now);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int numberIn(ByteBuffer packet) {
        int number = 0;
        for (int i = 0; i < packet.limit() && packet.get(i) != 0; i++) {
            number = packet.get(i) == '/' ? 0 : number * 10 + packet.get(i) - '0';
        }
        return number;
    }
}
