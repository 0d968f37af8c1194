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
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Each endpoint has a socket of its own, so a dead console fills no other's buffer. */
final class UdpWire implements Wire {
    private final Endpoint endpoint;
    private final DatagramChannel channel;

    UdpWire(Endpoint endpoint) throws IOException {
        this.endpoint = endpoint;
        // Left unconnected: a connected socket would fail the first send after the console has rebooted.
        this.channel = DatagramChannel.open();
        channel.configureBlocking(false);
        InetAddress target = endpoint.address().getAddress();
        channel.bind(target.isLoopbackAddress() ? new InetSocketAddress(target, 0) : null);
    }

    @Override
    public void send(OscMessage message) {
        try {
            if (channel.send(ByteBuffer.wrap(OscEncoder.encode(message)), endpoint.address()) == 0) {
                throw endpoint.cannotSend("the network is not taking packets");
            }
        } catch (IOException | IllegalArgumentException e) {
            throw endpoint.cannotSend(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void release(List<OscMessage> keyUps) {
        for (OscMessage keyUp : keyUps) {
            try {
                send(keyUp);
            } catch (Problem stillBroken) {
                // The other keys are still tried.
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
