package dev.showboard.launcher.frontdoor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.launcher.frontdoor.reception.Reception;
import dev.showboard.launcher.parts.Entrance;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.parts.Ports;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.net.PemTrustOptions;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TlsCrowdingTest extends PublicPortFixture {
    private String certificate;

    @Override
    Reception.Limits limits() {
        return new Reception.Limits(1, 1, super.limits().bytes(), Duration.ofHours(1), Duration.ofHours(1));
    }

    @Override
    Entrance entrance(Path dir) throws Exception {
        String request = "openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=door"
                + " -addext subjectAltName=IP:127.0.0.1";
        Process openssl = new ProcessBuilder(request.split(" ", -1))
                .directory(dir.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(openssl.waitFor()).isZero();
        certificate = dir.resolve("cert.pem").toString();
        return new Entrance(
                Ports.LOOPBACK, publicPort, certificate, dir.resolve("key.pem").toString());
    }

    @Test
    void aConnectionCountsBeforeItsHandshakeAndADeviceStillUploads() throws Exception {
        serve(
                Part.BOARD_SERVICE,
                request -> request.body().onSuccess(body -> request.response().end(body.length() + " bytes")));
        Socket silent = call("");
        var trusting =
                new HttpClientOptions().setSsl(true).setTrustOptions(new PemTrustOptions().addCertPath(certificate));

        Buffer answer = await(vertx.createHttpClient(trusting)
                .request(HttpMethod.POST, publicPort, Ports.LOOPBACK, "/api/v1/boards")
                .compose(upload -> upload.putHeader("Authorization", "Bearer " + newToken())
                        .send(Buffer.buffer(new byte[500_000]))
                        .compose(HttpClientResponse::body)));

        assertThat(answer).hasToString("500000 bytes");
        // A handshake that timed out would have ended with an alert.
        assertThat(readToEnd(silent)).isEmpty();
    }
}
