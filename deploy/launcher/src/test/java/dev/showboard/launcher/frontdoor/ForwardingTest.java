package dev.showboard.launcher.frontdoor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.launcher.frontdoor.arrivals.Arrivals;
import dev.showboard.launcher.parts.Part;
import java.io.ByteArrayInputStream;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

class ForwardingTest extends FrontDoorFixture {
    private static final String END_OF_HEAD = "\r\n\r\n";

    @Test
    void keepsTheHostAndStampsATapsArrival() throws Exception {
        serve(
                Part.TRIGGER_SERVICE,
                request -> request.response()
                        .putHeader("Seen-Host", request.getHeader("Host"))
                        .end(String.join(",", request.headers().getAll(Arrivals.RECEIVED_AT))));
        long before = System.currentTimeMillis();

        HttpResponse<String> answer = send(request("/api/v1/triggers").header(Arrivals.RECEIVED_AT, "1"));

        assertThat(answer.headers().firstValue("Seen-Host")).contains(ports.addressOf(Part.FRONT_DOOR));
        assertThat(Long.parseLong(answer.body())).isBetween(before, System.currentTimeMillis());
    }

    @Test
    void carriesLargeBodiesBothWaysWithOrWithoutALength() throws Exception {
        serve(Part.BOARD_SERVICE, request -> request.body().onSuccess(request.response()::end));
        byte[] body = new byte[8 << 20];
        new Random(1).nextBytes(body);

        for (var upload : List.of(
                BodyPublishers.ofByteArray(body), BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))) {
            var echo = client.send(request("/api/v1/boards").POST(upload).build(), BodyHandlers.ofByteArray());
            assertThat(echo.body()).isEqualTo(body);
        }
    }

    @Test
    void streamsAnAnswerAsItComesAndDoesNotCompleteABrokenOne() throws Exception {
        try (ServerSocket listener = listenAs(Part.TRIGGER_SERVICE);
                Socket device = dial("GET /api/v1/triggers/stream HTTP/1.1\r\nHost: a\r\n\r\n")) {
            try (Socket service = listener.accept()) {
                readThrough(service, END_OF_HEAD);
                write(service, "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n");
                assertThat(readThrough(device, END_OF_HEAD)).startsWith("HTTP/1.1 200");
                write(service, "2\r\ngo\r\n");
                assertThat(readThrough(device, "go\r\n")).isEqualTo("2\r\ngo\r\n");
            }
            assertThat(device.getInputStream().readAllBytes()).isEmpty();
        }
    }

    @Test
    void anAbandonedUploadIsNotCompleted() throws Exception {
        try (ServerSocket listener = listenAs(Part.BOARD_SERVICE);
                Socket device = dial(
                        "POST /api/v1/boards HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n2\r\n{}\r\n");
                Socket service = listener.accept()) {
            readThrough(service, "{}\r\n");
            device.shutdownOutput();
            assertThat(service.getInputStream().readAllBytes()).isEmpty();
        }
    }

    @RepeatedTest(10)
    void passesOnARefusalThatComesBeforeTheUploadEnds() throws Exception {
        try (ServerSocket listener = listenAs(Part.SHOW_OBJECT_SERVICE)) {
            var upload = request("/api/v1/objects/import").POST(BodyPublishers.ofByteArray(new byte[30 << 20]));
            var answer = client.sendAsync(upload.build(), BodyHandlers.ofString());
            try (Socket service = listener.accept()) {
                readThrough(service, END_OF_HEAD);
                write(service, "HTTP/1.1 413 Too Large\r\nContent-Length: 7\r\nConnection: close\r\n\r\ntoo big");
            }
            assertThat(answer.join().statusCode()).isEqualTo(413);
            assertThat(answer.join().body()).isEqualTo("too big");
        }
    }

    @Test
    void aServiceThatIsDownIsUnavailableUntilItIsBack() throws Exception {
        HttpResponse<String> down = send(request("/api/v1/boards").POST(BodyPublishers.ofString("{}")));
        assertThat(down.statusCode()).isEqualTo(503);
        assertThat(down.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(down.body()).contains("\"code\":\"unavailable\"", "board-service");

        serve(
                Part.BOARD_SERVICE,
                request -> request.response().setStatusCode(204).end());
        assertThat(send(request("/api/v1/boards").DELETE()).statusCode()).isEqualTo(204);
    }

    @Test
    void aTapWhoseServiceDiesIsNotSentAgain() throws Exception {
        var taps = new AtomicInteger();
        serve(Part.TRIGGER_SERVICE, request -> {
            taps.incrementAndGet();
            request.connection().close();
        });

        HttpResponse<String> answer = send(request("/api/v1/triggers").POST(BodyPublishers.ofString("{}")));

        assertThat(answer.statusCode()).isEqualTo(503);
        assertThat(answer.body()).contains("the outcome is not known");
        assertThat(taps).hasValue(1);
    }

    @Test
    void aHungServiceHoldsUpNoOther() throws Exception {
        serve(Part.TRIGGER_SERVICE, request -> request.response().end("sent"));
        List<Socket> stuck = new ArrayList<>();
        try (ServerSocket hung = listenAs(Part.BOARD_SERVICE)) {
            for (int i = 0; i < 200; i++) {
                stuck.add(dial("GET /api/v1/boards HTTP/1.1\r\nHost: a\r\n\r\n"));
                stuck.add(hung.accept());
            }
            assertThat(send(request("/api/v1/triggers")).body()).isEqualTo("sent");
        } finally {
            for (Socket socket : stuck) {
                socket.close();
            }
        }
    }
}
