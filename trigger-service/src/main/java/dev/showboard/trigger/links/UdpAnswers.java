package dev.showboard.trigger.links;

import dev.showboard.common.async.Threads;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.trigger.links.osc.OscDecoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.function.BiConsumer;

/** Reads what equipment sends back to the port that a message came from, for every UDP wire, on one thread. */
final class UdpAnswers {
    private final Selector selector;

    UdpAnswers() throws IOException {
        selector = Selector.open();
        Threads.start("console-answers", this::read);
    }

    /** {@code answers} gets each message and its sender, on this object's thread. */
    void follow(UdpWire wire, BiConsumer<InetSocketAddress, OscMessage> answers) throws IOException {
        wire.channel().register(selector, SelectionKey.OP_READ, new Follower(wire.channel(), answers));
        refresh();
    }

    /** A closed wire keeps its port until this has been called. */
    void refresh() {
        selector.wakeup();
    }

    void close() {
        try {
            selector.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Follower(DatagramChannel channel, BiConsumer<InetSocketAddress, OscMessage> answers) {
        void receive(ByteBuffer buffer) {
            try {
                if (channel.receive(buffer.clear()) instanceof InetSocketAddress sender) {
                    byte[] packet = new byte[buffer.flip().remaining()];
                    buffer.get(packet);
                    OscDecoder.decode(packet).forEach(message -> answers.accept(sender, message));
                }
            } catch (IOException closed) {
                // Its key goes with it.
            }
        }
    }

    private void read() {
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        while (selector.isOpen()) {
            try {
                selector.select(key -> ((Follower) key.attachment()).receive(buffer));
            } catch (IOException | ClosedSelectorException closed) {
                // The loop's condition tells.
            }
        }
    }
}
