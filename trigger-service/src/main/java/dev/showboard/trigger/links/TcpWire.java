package dev.showboard.trigger.links;

import dev.showboard.common.async.Threads;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.errors.Problem;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a connection to one endpoint, on a thread of its own, and reconnects with a growing pause. */
final class TcpWire implements Wire {
    private static final long FIRST_RETRY_MILLIS = 100;
    private static final long LONGEST_RETRY_MILLIS = 2_000;

    private final Endpoint endpoint;
    private final Consumer<OscMessage> reports;
    private final CompletableFuture<Void> settled = new CompletableFuture<>();
    private final Set<OscMessage> owedKeyUps = new LinkedHashSet<>();
    private volatile @Nullable TcpConnection connection;
    private volatile boolean closed;

    /** {@code reports} is called on this wire's thread. */
    TcpWire(Endpoint endpoint, Consumer<OscMessage> reports) {
        this.endpoint = endpoint;
        this.reports = reports;
        Threads.start("console-tcp", this::keepConnected);
    }

    @Override
    public void send(OscMessage message) {
        TcpConnection current = connection;
        if (current == null) {
            throw endpoint.cannotSend("the console is not connected");
        }
        try {
            current.write(message);
        } catch (IOException e) {
            throw endpoint.cannotSend(Objects.requireNonNullElse(e.getMessage(), "the connection has ended"));
        }
    }

    @Override
    public synchronized void release(List<OscMessage> keyUps) {
        owedKeyUps.addAll(keyUps);
        try {
            owedKeyUps.forEach(this::send);
            owedKeyUps.clear();
        } catch (Problem stillDown) {
            // They open the next connection.
        }
    }

    @Override
    public boolean isOpen() {
        return connection != null;
    }

    @Override
    public CompletableFuture<Void> settled() {
        return settled;
    }

    @Override
    public void close() {
        closed = true;
    }

    private void keepConnected() {
        long pause = FIRST_RETRY_MILLIS;
        while (!closed) {
            long began = System.nanoTime();
            try (SocketChannel channel = SocketChannel.open();
                    TcpConnection opened = new TcpConnection(channel, endpoint)) {
                adopt(opened);
                while (!closed) {
                    opened.attend(reports);
                }
                opened.finishOnClose();
            } catch (IOException lost) {
                // Its state shows on every device, and each tap is refused with the reason.
            }
            connection = null;
            settled.complete(null);
            boolean lasted = System.nanoTime() - began > TimeUnit.SECONDS.toNanos(5);
            pause = lasted ? FIRST_RETRY_MILLIS : Math.min(pause * 2, LONGEST_RETRY_MILLIS);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
        }
    }

    private synchronized void adopt(TcpConnection opened) throws IOException {
        for (OscMessage keyUp : owedKeyUps) {
            opened.write(keyUp);
        }
        owedKeyUps.clear();
        connection = opened;
        settled.complete(null);
    }
}
