package dev.showboard.trigger.links;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.errors.Problem;
import dev.showboard.trigger.links.osc.OscEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.sql.Connection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Each endpoint has a socket of its own, so a dead console fills no other's buffer. */
final class UdpWire implements Wire, Wire.Connection {
    private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final Endpoint endpoint;
    private final Pace pace;
    private final DatagramChannel channel;
    private final InetSocketAddress source;
    private final Debts debts = new Debts();
    private final AtomicBoolean retryIsDue = new AtomicBoolean();

    UdpWire(Endpoint endpoint, Pace pace) throws IOException {
        this.endpoint = endpoint;
        this.pace = pace;
        // Left unconnected: a connected socket would fail the first send after the console has rebooted.
        this.channel = DatagramChannel.open();
        channel.configureBlocking(false);
        InetAddress target = endpoint.address().getAddress();
        channel.bind(target.isLoopbackAddress() ? new InetSocketAddress(target, 0) : null);
        this.source = (InetSocketAddress) channel.getLocalAddress();
    }

    DatagramChannel channel() {
        return channel;
    }

    boolean sendsFrom(InetSocketAddress sender) {
        return sender.getPort() == source.getPort()
                && (source.getAddress().isAnyLocalAddress()
                        ? ThisMachine.has(sender.getAddress())
                        : source.getAddress().equals(sender.getAddress()));
    }

    @Override
    public Connection connection() {
        debts.pay(this);
        return this;
    }

    @Override
    public void write(OscMessage message, List<OscMessage> cleanUp) {
        try {
            if (channel.send(ByteBuffer.wrap(OscEncoder.encode(message)), endpoint.address()) == 0) {
                throw endpoint.cannotSend("the network is not taking packets");
            }
        } catch (IOException | IllegalArgumentException e) {
            throw endpoint.cannotSend(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void cleanUp(List<OscMessage> messages) {
        debts.owe(messages);
        try {
            debts.pay(this);
        } catch (Problem stillBroken) {
            if (channel.isOpen() && retryIsDue.compareAndSet(false, true)) {
                pace.after(RETRY_NANOS, () -> {
                    retryIsDue.set(false);
                    cleanUp(List.of());
                });
            }
        }
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public CompletableFuture<Void> settled() {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
