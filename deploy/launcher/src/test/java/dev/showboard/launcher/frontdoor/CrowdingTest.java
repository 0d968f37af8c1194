package dev.showboard.launcher.frontdoor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.launcher.frontdoor.reception.Reception;
import dev.showboard.launcher.parts.Part;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** With few places and no deadline to speak of, so that only a lack of room closes a connection. */
class CrowdingTest extends PublicPortFixture {
    private static final int PLACES = 4;

    @Override
    Reception.Limits limits() {
        return new Reception.Limits(PLACES, PLACES, 32 << 10, Duration.ofHours(1), Duration.ofHours(1));
    }

    @BeforeEach
    void serveBoards() {
        serve(Part.BOARD_SERVICE, request -> request.response().end("done"));
    }

    @Test
    void strangersPushOutOnlyEachOtherEvenFromADevicesOwnAddress() throws Exception {
        String token = newToken();
        Socket device = answered(call(get(token)));
        List<Socket> strangers = new ArrayList<>();
        for (int count = 0; count <= PLACES; count++) {
            strangers.add(call("GET /api/v1/boards HTTP/1.1\r\n"));
        }
        assertThat(readToEnd(strangers.get(0))).isEmpty();

        answered(call(get(token)));
        write(device, get(token));
        answered(device);
        assertThat(readToEnd(strangers.get(1))).isEmpty();
        for (Socket stayed : strangers.subList(2, strangers.size())) {
            write(stayed, "Host: a" + END_OF_HEAD);
            answered(stayed);
        }
    }

    @Test
    void aDeviceWithTooManyConnectionsLosesItsOwnSocketsAndNoOthers() throws Exception {
        String modest = newToken();
        String greedy = newToken();
        Socket panel = answered(call(get(modest)));
        try (ServerSocket listener = listenAs(Part.TRIGGER_SERVICE)) {
            Socket tunnel = call(
                    "GET /api/v1/consoles/live HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nAuthorization: Bearer "
                            + greedy + END_OF_HEAD);
            try (Socket service = listener.accept()) {
                readThrough(service, END_OF_HEAD);
                write(service, "HTTP/1.1 101 OK\r\nUpgrade: websocket\r\n\r\ndone");
                answered(tunnel);
                for (int count = 2; count <= PLACES; count++) {
                    answered(call(get(greedy)));
                }

                assertThat(readToEnd(tunnel)).isEmpty();
                assertThat(readToEnd(service)).isEmpty();
            }
        }
        write(panel, get(modest));
        answered(panel);
    }

    private static Socket answered(Socket socket) throws Exception {
        assertThat(readThrough(socket, "done")).endsWith("done");
        return socket;
    }
}
