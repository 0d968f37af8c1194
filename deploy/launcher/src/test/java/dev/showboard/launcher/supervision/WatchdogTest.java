package dev.showboard.launcher.supervision;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.launcher.parts.Part;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each verdict is given in beats, which the watchdog counts, so none depends on the machine's speed. */
class WatchdogTest {
    private static final Duration BEAT = Duration.ofMillis(4);

    // A port that takes connections and never answers is what a frozen process leaves.
    private final ServerSocket port = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Process idle = new ProcessBuilder("sleep", "600").start();
    private final Watchdog watchdog = new Watchdog(Part.TRIGGER_SERVICE, port.getLocalPort(), BEAT);

    WatchdogTest() throws IOException {}

    @AfterEach
    void end() throws IOException {
        idle.destroyForcibly();
        port.close();
    }

    @Test
    void aPartThatFallsSilentHasHungAndIsGivenLongerEachTime() throws Exception {
        for (int beats : new int[] {30, 60, 120}) {
            var answered = CompletableFuture.runAsync(this::answerOnce);
            assertThat(watchdog.watch(idle, new CompletableFuture<>())).contains(BEAT.multipliedBy(beats));
            answered.get();
            // The question that was left open.
            port.accept().close();
        }
    }

    @Test
    void aStartThatDoesNothingHasHung() throws Exception {
        assertThat(watchdog.watch(idle, new CompletableFuture<>()).orElseThrow())
                .isBetween(BEAT.multipliedBy(60), BEAT.multipliedBy(599));
    }

    @Test
    void aSlowStartIsGivenTenMinutes() throws Exception {
        Process busy = new ProcessBuilder("sh", "-c", "while :; do :; done").start();
        try {
            assertThat(watchdog.watch(busy, new CompletableFuture<>())).contains(BEAT.multipliedBy(600));
        } finally {
            busy.destroyForcibly();
        }
    }

    private void answerOnce() {
        try (Socket caller = port.accept()) {
            assertThat(caller.getInputStream().read(new byte[1_000])).isPositive();
            caller.getOutputStream().write('H');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
