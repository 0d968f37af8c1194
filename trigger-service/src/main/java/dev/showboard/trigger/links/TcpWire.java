package dev.showboard.trigger.links;

import dev.showboard.common.async.Threads;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.errors.Problem;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.sql.Connection;
import java.util.List;
import java.util.Objects;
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
    private final Debts debts = new Debts();
    private volatile @Nullable Connection current;
    private volatile boolean closed;

    /** {@code reports} is called on this wire's thread. */
    TcpWire(Endpoint endpoint, Consumer<OscMessage> reports) {
        this.endpoint = endpoint;
        this.reports = reports;
        Threads.start("console-tcp", this::keepConnected);
    }

    @Override
    public Connection connection() {
        Connection open = current;
        if (open == null) {
            throw endpoint.cannotSend("the console is not connected");
        }
        debts.pay(open);
        return open;
    }

    @Override
    public void cleanUp(List<OscMessage> messages) {
        debts.owe(messages);
        try {
            connection();
        } catch (Problem stillDown) {
            // They open the next connection.
        }
    }

    @Override
    public boolean isOpen() {
        return current != null;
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
            long lastGood = began;
            try (SocketChannel channel = SocketChannel.open();
                    TcpConnection opened = new TcpConnection(channel, endpoint)) {
                current = (message, cleanUp) -> write(opened, message, cleanUp);
                cleanUp(List.of());
                settled.complete(null);
                while (!closed) {
                    opened.attend(reports);
                    lastGood = System.nanoTime();
                }
                opened.finishOnClose();
            } catch (IOException lost) {
                // Its state shows on every device, and each tap is refused with the reason.
            }
            current = null;
            debts.connectionLost(lastGood);
            settled.complete(null);
            boolean lasted = System.nanoTime() - began > TimeUnit.SECONDS.toNanos(5);
            pause = lasted ? FIRST_RETRY_MILLIS : Math.min(pause * 2, LONGEST_RETRY_MILLIS);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
        }
    }

    private void write(TcpConnection connection, OscMessage message, List<OscMessage> cleanUp) {
        // Before the write, or the connection could be found lost in between.
        debts.doubt(cleanUp, System.nanoTime());
        try {
            connection.write(message);
        } catch (IOException e) {
            throw endpoint.cannotSend(Objects.requireNonNullElse(e.getMessage(), "the connection has ended"));
        }
    }
}
