package dev.showboard.wire;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** The least that a front door can cost: bytes copied both ways. Arguments: its port and the one behind it. */
public final class Proxy {
    private Proxy() {}

    public static void main(String[] args) throws IOException {
        Listener.run(Integer.parseInt(args[0]), device -> {
            try (var service = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(args[1]))) {
                service.setTcpNoDelay(true);
                Listener.start(service, peer -> peer.getInputStream().transferTo(device.getOutputStream()));
                device.getInputStream().transferTo(service.getOutputStream());
            }
        });
    }
}
