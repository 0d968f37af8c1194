package dev.showboard.trigger.links;

import dev.showboard.common.async.Threads;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.trigger.links.osc.OscDecoder;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** Reads what consoles send to one port, on a thread of its own, so that a burst never delays a tap. */
public final class UdpListener {
    private final DatagramSocket socket;

    /** Listens beyond this machine only if a console is out there. {@code reports} gets each message and its sender. */
    public UdpListener(int port, boolean loopbackOnly, BiConsumer<InetSocketAddress, OscMessage> reports)
            throws IOException {
        socket = new DatagramSocket(port, loopbackOnly ? InetAddress.getLoopbackAddress() : null);
        socket.setReceiveBufferSize(4 << 20);
        Threads.start("console-feedback", () -> {
            byte[] buffer = new byte[1 << 16];
            while (!socket.isClosed()) {
                try {
                    DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
                    socket.receive(packet);
                    OscDecoder.decode(Arrays.copyOf(buffer, packet.getLength()))
                            .forEach(message -> reports.accept((InetSocketAddress) packet.getSocketAddress(), message));
                } catch (IOException closed) {
                    // The loop's condition tells.
                }
            }
        });
    }

    public int port() {
        return socket.getLocalPort();
    }

    public void close() {
        socket.close();
    }
}
