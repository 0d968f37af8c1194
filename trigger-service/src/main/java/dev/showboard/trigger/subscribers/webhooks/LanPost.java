package dev.showboard.trigger.subscribers.webhooks;

import dev.showboard.common.async.Threads;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Posts with the JDK's older client, to a host whose name the newer one refuses. */
final class LanPost {
    private static final Executor OWN_THREAD = task -> Threads.start("webhook-post", task);

    private LanPost() {}

    /** Cancelling the answer drops the connection. */
    static CompletableFuture<Poster.Reply> send(URI uri, Map<String, String> headers, String json, int timeoutMillis) {
        CompletableFuture<Poster.Reply> answer = new CompletableFuture<>();
        OWN_THREAD.execute(() -> {
            try {
                HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
                var unused = answer.whenCompleteAsync((reply, failure) -> connection.disconnect(), OWN_THREAD);
                connection.setConnectTimeout(timeoutMillis);
                connection.setReadTimeout(timeoutMillis);
                answer.complete(post(connection, headers, json.getBytes(StandardCharsets.UTF_8)));
            } catch (IOException | RuntimeException e) {
                answer.completeExceptionally(e);
            }
        });
        return answer;
    }

    private static Poster.Reply post(HttpURLConnection connection, Map<String, String> headers, byte[] body)
            throws IOException {
        connection.setInstanceFollowRedirects(false);
        headers.forEach(connection::setRequestProperty);
        connection.setDoOutput(true);
        // Only a streamed request is never repeated behind our back.
        connection.setFixedLengthStreamingMode(body.length);
        try (OutputStream out = connection.getOutputStream()) {
            out.write(body);
        }
        int status = connection.getResponseCode();
        if (status < 0) {
            throw new IOException("The answer is not HTTP");
        }
        return Poster.reply(status, Optional.ofNullable(connection.getHeaderField("Retry-After")));
    }
}
