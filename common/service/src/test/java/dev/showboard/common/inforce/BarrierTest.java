package dev.showboard.common.inforce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.intake.Receipt;
import io.quarkus.runtime.ShutdownEvent;
import io.vertx.core.Vertx;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BarrierTest {
    private final Vertx vertx = Vertx.vertx();
    private final FakeReaders readers = new FakeReaders();
    private final Barrier barrier = new Barrier(readers, vertx, false);

    @AfterEach
    void stop() {
        barrier.stop(new ShutdownEvent());
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void aWriteThatEveryReaderHasIsInForce() {
        readers.end = 1;
        readers.bothReadUpTo(1);

        assertThat(pass()).isTrue();
    }

    @Test
    void aWriteThatAReaderCouldNotApplyIsNot() {
        readers.end = 1;
        readers.sync = new Receipt(1, 0);
        readers.bothReadUpTo(1);

        assertThat(pass()).isFalse();
    }

    @Test
    void aWriteIsAnsweredAllTheSameWhenAReaderStandsStill() {
        readers.end = 1;

        assertThat(pass()).isFalse();
    }

    private boolean pass() {
        return barrier.pass().await().atMost(Duration.ofSeconds(30));
    }
}
