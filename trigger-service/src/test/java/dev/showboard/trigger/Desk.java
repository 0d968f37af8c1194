package dev.showboard.trigger;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.trigger.links.osc.OscDecoder;
import dev.showboard.trigger.links.osc.OscEncoder;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A UDP socket on loopback that stands where a console would. */
final class Desk implements AutoCloseable {
    private final DatagramSocket socket;

    Desk(int port) throws IOException {
        socket = new DatagramSocket(port, InetAddress.getLoopbackAddress());
        socket.setReceiveBufferSize(1 << 20);
        socket.setSoTimeout(30_000);
    }

    int port() {
        return socket.getLocalPort();
    }

    /** The addresses of all that has arrived. On loopback a sent packet is queued at once, so a marker follows them. */
    List<String> drain() throws IOException {
        byte[] marker = OscEncoder.encode(OscMessage.of("/marker", 0));
        socket.send(new DatagramPacket(marker, marker.length, socket.getLocalSocketAddress()));
        List<String> addresses = new ArrayList<>();
        for (String address = next(); !address.equals("/marker"); address = next()) {
            addresses.add(address);
        }
        return addresses;
    }

    String next() throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[512], 512);
        socket.receive(packet);
        return OscDecoder.decode(Arrays.copyOf(packet.getData(), packet.getLength()))
                .get(0)
                .address();
    }

    @Override
    public void close() {
        socket.close();
    }
}
