package dev.showboard.launcher.api;

import java.net.URI;
import java.net.http.WebSocket;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Sends frames through the front door to the trigger socket, so that the first tap finds that way loaded and compiled.
 * They name no object, so each is refused as invalid before it is a tap, and leaves no trace.
 */
final class SocketWarmUp implements WebSocket.Listener {
    // A method is fully compiled after a little over a thousand calls.
    private static final int FRAMES = 1_500;
    private static final String FRAME = "{\"type\":\"trigger\"}" + " ".repeat(200);
    private static final long PATIENCE_SECONDS = 5;

    private final Semaphore answers = new Semaphore(0);

    private SocketWarmUp() {}

    static void run(WebSocket.Builder builder, URI address) throws InterruptedException {
        var warmUp = new SocketWarmUp();
        try {
            warmUp.exchange(builder.buildAsync(address, warmUp).get(PATIENCE_SECONDS, TimeUnit.SECONDS));
        } catch (ExecutionException | TimeoutException justRestarted) {
            // A cold start is better than none.
        }
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
        answers.release();
        socket.request(1);
        return null;
    }

    private void exchange(WebSocket socket) throws ExecutionException, InterruptedException {
        try {
            for (int sent = 0; sent < FRAMES && answers.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS); sent++) {
                socket.sendText(FRAME, true).get();
            }
            socket.sendClose(WebSocket.NORMAL_CLOSURE, "").get();
        } finally {
            socket.abort();
        }
    }
}
