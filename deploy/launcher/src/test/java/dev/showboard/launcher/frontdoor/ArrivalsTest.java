package dev.showboard.launcher.frontdoor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.threads.Stalls;
import dev.showboard.launcher.parts.Part;
import io.vertx.core.VertxOptions;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ArrivalsTest extends FrontDoorFixture {
    @Override
    VertxOptions options() {
        return new VertxOptions().setEventLoopPoolSize(1);
    }

    @Test
    void evenTheFirstRequestSaysHowLongTheFrontDoorWasHeldUp() throws Exception {
        var heldUp = new CompletableFuture<Boolean>();
        vertx.runOnContext(go -> {
            heldUp.complete(true);
            new CompletableFuture<>()
                    .completeOnTimeout(true, 1_500, TimeUnit.MILLISECONDS)
                    .join();
        });
        heldUp.join();

        try (ServerSocket service = listenAs(Part.TRIGGER_SERVICE);
                Socket unused = dial("POST /api/v1/triggers HTTP/1.1\r\nHost: door\r\n\r\n");
                Socket forwarded = service.accept()) {
            readThrough(forwarded, Stalls.HELD_HEADER + ": ");

            assertThat(Long.parseLong(readThrough(forwarded, "\n").strip())).isGreaterThan(1_000);
        }
    }
}
