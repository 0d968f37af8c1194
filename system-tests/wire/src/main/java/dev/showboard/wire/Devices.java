package dev.showboard.wire;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The stopwatch's WebSockets. What they receive is thrown away twice a second, so that reading costs the machine little. */
final class Devices {
    private final Map<String, SocketChannel> sockets = new ConcurrentHashMap<>();

    Devices() {
        Thread reader = new Thread(this::discardAnswers);
        reader.setDaemon(true);
        reader.start();
    }

    void open(String name, int port, String path, String token) throws IOException {
        SocketChannel socket = SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.setOption(StandardSocketOptions.TCP_NODELAY, true);
        socket.write(StandardCharsets.US_ASCII.encode(String.join(
                "\r\n",
                "GET " + path + " HTTP/1.1",
                "Host: 127.0.0.1:" + port,
                "Authorization: Bearer " + token,
                "Connection: Upgrade",
                "Upgrade: websocket",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: c2hvd2JvYXJkLWJlbmNoIQ==",
                "\r\n")));
        String answer = Frames.head(socket.socket().getInputStream());
        if (!answer.startsWith("HTTP/1.1 101")) {
            throw new IOException(name + " was refused: " + answer);
        }
        socket.configureBlocking(false);
        sockets.put(name, socket);
    }

    SocketChannel named(String name) {
        return Objects.requireNonNull(sockets.get(name), name);
    }

    synchronized void closeAll() throws IOException {
        for (SocketChannel socket : sockets.values()) {
            socket.close();
        }
        sockets.clear();
    }

    private void discardAnswers() {
        ByteBuffer waste = ByteBuffer.allocateDirect(1 << 20);
        while (true) {
            for (String name : sockets.keySet()) {
                discard(name, waste.clear());
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
    }

    private synchronized void discard(String name, ByteBuffer waste) {
        try {
            if (sockets.containsKey(name)) {
                named(name).read(waste);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
