package dev.showboard.wire;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** A loopback server with a blocking thread for each connection, which is the quickest way to serve a few. */
final class Listener {
    interface Service {
        void serve(Socket peer) throws IOException;
    }

    private Listener() {}

    /** Never returns. */
    static void run(int port, Service service) throws IOException {
        try (var server = new ServerSocket(port, 50, InetAddress.getLoopbackAddress())) {
            while (!server.isClosed()) {
                start(server.accept(), service);
            }
        }
    }

    static void start(Socket peer, Service service) {
        new Thread(() -> {
                    try (peer) {
                        peer.setTcpNoDelay(true);
                        service.serve(peer);
                    } catch (IOException hungUp) {
                        // How every connection ends.
                    }
                })
                .start();
    }
}
