package dev.showboard.wire;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.charset.StandardCharsets;

/** The floor: each frame's bytes become a datagram, unread and unchecked. Arguments: its port and the console's. */
public final class Relay {
    private Relay() {}

    public static void main(String[] args) throws IOException {
        var console = new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(args[1]));
        Listener.run(Integer.parseInt(args[0]), device -> relay(device, console));
    }

    private static void relay(Socket device, InetSocketAddress console) throws IOException {
        var in = new DataInputStream(new BufferedInputStream(device.getInputStream()));
        try (DatagramChannel out = DatagramChannel.open().connect(console)) {
            Frames.head(in);
            device.getOutputStream().write("HTTP/1.1 101 \r\n\r\n".getBytes(StandardCharsets.US_ASCII));
            while (out.isOpen()) {
                out.write(ByteBuffer.wrap(Frames.read(in)));
            }
        }
    }
}
