package dev.showboard.launcher.frontdoor;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Role;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;

/** Callers of the front door's public port. */
abstract class PublicPortFixture extends FrontDoorFixture {
    static final String END_OF_HEAD = "\r\n\r\n";

    private final List<Socket> opened = new ArrayList<>();

    @AfterEach
    void hangUp() throws IOException {
        for (Socket socket : opened) {
            socket.close();
        }
    }

    Socket call(String text) throws IOException {
        var socket = new Socket(InetAddress.getLoopbackAddress(), publicPort);
        opened.add(socket);
        write(socket, text);
        return socket;
    }

    String newToken() {
        return tokens.issue(new Device(UUID.randomUUID(), "Panel", Role.OPERATOR));
    }

    static String get(String token) {
        return "GET /api/v1/boards HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer " + token + END_OF_HEAD;
    }

    /** All that arrives until the front door closes or resets the connection. */
    static String readToEnd(Socket socket) throws IOException {
        var text = new StringBuilder();
        try {
            for (int next; (next = socket.getInputStream().read()) >= 0; ) {
                text.append((char) next);
            }
        } catch (SocketException reset) {
            // An end like any other.
        }
        return text.toString();
    }
}
