package dev.showboard.launcher.frontdoor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.showboard.launcher.frontdoor.reception.Reception;
import dev.showboard.launcher.parts.Part;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** What one caller gets before it is known. The time to ask is shortened; the bytes are as shipped. */
class StrangersTest extends PublicPortFixture {
    private static final String UPLOAD = "POST /api/v1/boards HTTP/1.1\r\nHost: a\r\nContent-Length: 999000000\r\n";

    @Override
    Reception.Limits limits() {
        return new Reception.Limits(100, 100, super.limits().bytes(), Duration.ofMillis(1_500), Duration.ofMinutes(5));
    }

    @Test
    void whoeverDawdlesIsCutOffWhileADeviceMayIdle() throws Exception {
        serve(
                Part.BOARD_SERVICE,
                request -> request.end().onSuccess(end -> request.response().end("done")));
        String token = newToken();
        Socket device = call(get(token));
        readThrough(device, "done");
        Socket proxy = call(get(token));
        readThrough(proxy, "done");
        write(proxy, UPLOAD + "\r\n{");

        for (Socket stranger : List.of(call(""), call("GET / HTTP/1.1\r\nHo"), call(UPLOAD + "\r\n{"), proxy)) {
            assertThat(readToEnd(stranger)).isEmpty();
        }

        write(device, get(token));
        assertThat(readThrough(device, "done")).startsWith("HTTP/1.1 200").doesNotContain("close");
    }

    @Test
    void littleIsReadFromAStrangerThoughTheServiceWouldTakeItAll() throws Exception {
        var received = new AtomicLong();
        serve(Part.BOARD_SERVICE, request -> request.handler(chunk -> received.addAndGet(chunk.length())));

        assertCutOffWhileUploading(call(UPLOAD + "Authorization: Bearer made.up" + END_OF_HEAD));

        assertThat(received.get()).isBetween(1L, 100_000L);
    }

    @Test
    void aRevokedDeviceIsAStrangerOnceAServiceHasSaidSo() throws Exception {
        serve(
                Part.BOARD_SERVICE,
                request -> request.response().setStatusCode(401).end("revoked"));
        Socket revoked = call(UPLOAD + "Authorization: Bearer " + newToken() + END_OF_HEAD);

        assertThat(readThrough(revoked, "revoked")).startsWith("HTTP/1.1 401").contains("connection: close");
        assertCutOffWhileUploading(revoked);
    }

    @Test
    void aStrangerGetsOneRequestAndMayWaitLongerForItsAnswer() throws Exception {
        try (ServerSocket listener = listenAs(Part.SYNC_SERVICE)) {
            var behind = new AtomicInteger();
            serve(Part.BOARD_SERVICE, request -> request.response().end("number " + behind.incrementAndGet()));
            Socket stranger = call("GET / HTTP/1.1\r\nHost: a" + END_OF_HEAD + get("none"));
            try (Socket service = listener.accept()) {
                readThrough(service, END_OF_HEAD);
                readToEnd(call(""));
                write(service, "HTTP/1.1 200 OK\r\nContent-Length: 4\r\n\r\npage");

                assertThat(readToEnd(stranger)).contains("connection: close").endsWith("\r\n\r\npage");
            }
            assertThat(readToEnd(call(get("none")))).endsWith("number 1");
        }
    }

    @Test
    void aDeviceUploadsFreelyByTokenOrCookie() throws Exception {
        serve(
                Part.BOARD_SERVICE,
                request -> request.body().onSuccess(body -> request.response().end(body.length() + " bytes")));
        String body = "x".repeat(2_000_000);

        for (String shown : List.of(
                "Authorization: bearer " + newToken(),
                "Authorization: Basic cHJveHk6cHc=\r\nCookie: a=b; " + tokens.cookieName() + "=" + newToken())) {
            Socket device = call("POST /api/v1/boards HTTP/1.1\r\nHost: a\r\nContent-Length: 2000000\r\n" + shown
                    + END_OF_HEAD + body);
            assertThat(readThrough(device, " bytes")).endsWith("2000000 bytes");
        }
    }

    private static void assertCutOffWhileUploading(Socket socket) {
        byte[] megabyte = new byte[1 << 20];
        assertThatIOException().isThrownBy(() -> {
            // Several times what the system's buffers hold.
            for (int sent = 0; sent < 64; sent++) {
                socket.getOutputStream().write(megabyte);
            }
        });
    }
}
