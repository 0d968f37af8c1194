package dev.showboard.launcher.frontdoor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.launcher.parts.Part;
import java.net.ServerSocket;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TunnelTest extends FrontDoorFixture {
    private static final String ACCEPTED = "HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nSec-WebSocket-Accept: yes\r\n\r\n";

    @ParameterizedTest
    @ValueSource(strings = {"Upgrade", "keep-alive, Upgrade"})
    void copiesBytesBothWaysUntilTheDeviceLeaves(String connection) throws Exception {
        try (ServerSocket listener = listenAs(Part.TRIGGER_SERVICE);
                Socket device = dial(handshake(connection));
                Socket service = listener.accept()) {
            assertThat(readThrough(service, "\r\n\r\n")).contains("Host: desk", "Sec-WebSocket-Key: key");
            // The first frame shares a packet with the handshake's answer, as the first tick can.
            write(service, ACCEPTED + "tick");
            assertThat(readThrough(device, "tick"))
                    .startsWith("HTTP/1.1 101")
                    .contains("Sec-WebSocket-Accept: yes")
                    .endsWith("\r\n\r\ntick");

            write(device, "not even a frame");
            assertThat(readThrough(service, "frame")).isEqualTo("not even a frame");

            device.shutdownOutput();
            assertThat(service.getInputStream().readAllBytes()).isEmpty();
        }
    }

    @Test
    void keepsEveryByteInOrderWhileTheSocketsMoveToTheTapThread() throws Exception {
        try (ServerSocket listener = listenAs(Part.TRIGGER_SERVICE)) {
            for (int attempt = 0; attempt < 300; attempt++) {
                try (Socket device = dial(handshake("Upgrade"));
                        Socket service = listener.accept()) {
                    device.setTcpNoDelay(true);
                    service.setTcpNoDelay(true);
                    readThrough(service, "\r\n\r\n");
                    write(service, ACCEPTED);
                    readThrough(device, "\r\n\r\n");
                    for (char letter = 'a'; letter <= 'z'; letter++) {
                        write(device, String.valueOf(letter));
                        write(service, String.valueOf(letter));
                    }
                    assertThat(readThrough(service, "z")).isEqualTo("abcdefghijklmnopqrstuvwxyz");
                    assertThat(readThrough(device, "z")).isEqualTo("abcdefghijklmnopqrstuvwxyz");
                }
            }
        }
    }

    @Test
    void closesTheDevicesSocketWhenTheServiceGoes() throws Exception {
        try (ServerSocket listener = listenAs(Part.TRIGGER_SERVICE);
                Socket device = dial(handshake("Upgrade"))) {
            try (Socket service = listener.accept()) {
                readThrough(service, "\r\n\r\n");
                write(service, ACCEPTED + "goodbye");
            }
            assertThat(device.getInputStream()).asString(UTF_8).endsWith("goodbye");
        }
    }

    @Test
    void passesOnARefusedHandshakeWithItsBody() throws Exception {
        serve(
                Part.TRIGGER_SERVICE,
                request -> request.response().setStatusCode(401).end("{sign in}"));
        for (int attempt = 0; attempt < 2; attempt++) {
            try (Socket device = dial(handshake("Upgrade"))) {
                assertThat(readThrough(device, "}")).startsWith("HTTP/1.1 401").endsWith("{sign in}");
            }
        }
    }

    @Test
    void aHandshakeWithAServiceThatIsDownIsUnavailable() throws Exception {
        try (Socket device = dial(handshake("Upgrade"))) {
            assertThat(readThrough(device, "}")).startsWith("HTTP/1.1 503").contains("\"code\":\"unavailable\"");
        }
    }

    // Not the trigger socket, where a pause of the test's machine would put a note among bytes that are no frames.
    private static String handshake(String connection) {
        return "GET /api/v1/consoles/live HTTP/1.1\r\nHost: desk\r\nConnection: " + connection
                + "\r\nUpgrade: websocket\r\nSec-WebSocket-Key: key\r\n\r\n";
    }
}
