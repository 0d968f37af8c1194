package dev.showboard.trigger.links;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.trigger.links.osc.Framing;
import dev.showboard.trigger.links.osc.OscDecoder;
import dev.showboard.trigger.links.osc.OscEncoder;
import java.io.EOFException;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import jdk.net.ExtendedSocketOptions;

/**
 * One TCP connection to a console. TCP would deliver a cue however late, after a pulled cable or a stalled console, so a
 * connection that holds bytes back is reset, which discards them.
 */
final class TcpConnection implements AutoCloseable {
    private static final int CONNECT_MILLIS = 2_000;
    private static final long ATTEND_MILLIS = 100;
    private static final long HELD_BACK_NANOS = TimeUnit.MILLISECONDS.toNanos(800);
    private static final int LARGE_PACKET = 64 << 10;
    private static final Semaphore LARGE_PACKETS_UNDER_WAY = new Semaphore(8);

    private final SocketChannel channel;
    private final Selector selector;
    private final Framing framing;
    private final ByteBuffer incoming = ByteBuffer.allocate(8 << 10);
    private final Deque<Written> unconfirmed = new ArrayDeque<>();
    private boolean readsLargePacket;
    private long total;

    private record Written(long at, long upTo) {}

    /** Blocks until connected. */
    TcpConnection(SocketChannel channel, Endpoint endpoint) throws IOException {
        this.channel = channel;
        this.framing = endpoint.transport().newFraming();
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        channel.setOption(StandardSocketOptions.SO_LINGER, 0);
        channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
        if (channel.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
            channel.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, 1);
            channel.setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, 1);
            channel.setOption(ExtendedSocketOptions.TCP_KEEPCOUNT, 2);
        }
        channel.socket().connect(endpoint.address(), CONNECT_MILLIS);
        // Dialling a closed local port over and over, a socket can be given that very port and answer itself.
        if (channel.getLocalAddress().equals(channel.getRemoteAddress())) {
            throw new IOException("nothing listens");
        }
        channel.configureBlocking(false);
        this.selector = Selector.open();
        channel.register(selector, SelectionKey.OP_READ);
    }

    /** Any thread may write. */
    synchronized void write(OscMessage message) throws IOException {
        ByteBuffer frame = ByteBuffer.wrap(framing.wrap(OscEncoder.encode(message)));
        total += channel.write(frame);
        if (frame.hasRemaining()) {
            channel.close();
            throw new IOException("the console is not reading");
        }
        unconfirmed.add(new Written(System.nanoTime(), total));
    }

    /** Reads for a moment, and throws once the connection is of no more use. */
    void attend(Consumer<OscMessage> reports) throws IOException {
        selector.select(key -> {}, ATTEND_MILLIS);
        if (channel.read(incoming.clear()) < 0
                || !framing.read(
                        incoming.flip(), packet -> OscDecoder.decode(packet).forEach(reports))) {
            throw new EOFException();
        }
        claimRoom();
        long due = 0;
        long written;
        synchronized (this) {
            while (!unconfirmed.isEmpty()
                    && System.nanoTime() - unconfirmed.getFirst().at() > HELD_BACK_NANOS) {
                due = unconfirmed.removeFirst().upTo();
            }
        }
        if (due > 0) {
            long heldBack = SendQueue.bytesIn(
                    channel.socket().getLocalPort(), channel.socket().getPort());
            // Counted afterwards, so that a write in between cannot make a good connection look stalled.
            synchronized (this) {
                written = total;
            }
            if (written - heldBack < due) {
                throw new IOException("the console is not acknowledging");
            }
        }
    }

    /** Ends politely, so that a console which has not yet read the last keys still gets them. */
    void finishOnClose() throws IOException {
        channel.setOption(StandardSocketOptions.SO_LINGER, -1);
    }

    private void claimRoom() throws IOException {
        if (framing.pending() <= LARGE_PACKET) {
            giveRoomBack();
        } else if (!readsLargePacket) {
            if (!LARGE_PACKETS_UNDER_WAY.tryAcquire()) {
                throw new IOException("too many consoles are sending packets of over 64 kB");
            }
            readsLargePacket = true;
        }
    }

    private void giveRoomBack() {
        if (readsLargePacket) {
            readsLargePacket = false;
            LARGE_PACKETS_UNDER_WAY.release();
        }
    }

    @Override
    public void close() throws IOException {
        giveRoomBack();
        selector.close();
    }
}
