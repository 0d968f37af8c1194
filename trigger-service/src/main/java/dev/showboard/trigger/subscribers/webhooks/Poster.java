package dev.showboard.trigger.subscribers.webhooks;

import dev.showboard.trigger.subscribers.tail.Tail.Published;
import jakarta.inject.Singleton;
import java.net.ConnectException;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Posts one signed event. It blocks, and uses the JDK's client, so that no receiver gets time on the taps' event loops. */
@Singleton
class Poster {
    private static final int TIMEOUT_SECONDS = 15;

    private @Nullable HttpClient client;

    record Reply(@Nullable Integer status, String detail, Duration retryAfter) {
        static Reply none(String detail) {
            return new Reply(null, detail, Duration.ZERO);
        }
    }

    Reply post(String url, String secret, Published published) throws InterruptedException {
        String id = published.event().triggerId().toString();
        long now = Instant.now().getEpochSecond();
        Map<String, String> headers = Map.ofEntries(
                // Without a charset, whose spelling the JavaScript SDK is strict about. JSON is UTF-8 anyway.
                Map.entry("Content-Type", "application/cloudevents+json"),
                Map.entry("User-Agent", "Showboard"),
                Map.entry("webhook-id", id),
                Map.entry("webhook-timestamp", String.valueOf(now)),
                Map.entry("webhook-signature", Signing.signature(secret, id, now, published.json())));
        URI uri = URI.create(url);
        CompletableFuture<Reply> answer = uri.getHost() == null
                ? LanPost.send(uri, headers, published.json(), TIMEOUT_SECONDS * 1_000)
                : send(uri, headers, published.json());
        try {
            return answer.get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            return Reply.none("No whole answer within " + TIMEOUT_SECONDS + " seconds.");
        } catch (ExecutionException e) {
            return Reply.none(explain(e));
        } finally {
            answer.cancel(true);
        }
    }

    // Cancelling a future that is derived from the client's ends the exchange too.
    private CompletableFuture<Reply> send(URI uri, Map<String, String> headers, String json) {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri).POST(HttpRequest.BodyPublishers.ofString(json));
        headers.forEach(request::header);
        return client().sendAsync(request.build(), HttpResponse.BodyHandlers.discarding())
                .thenApply(response ->
                        reply(response.statusCode(), response.headers().firstValue("Retry-After")));
    }

    // Made on first use: loading the trusted certificates would delay every start.
    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .build();
        }
        return client;
    }

    static Reply reply(int status, Optional<String> retryAfter) {
        String detail = "The receiver answered " + status + ".";
        if (status == Retries.GONE) {
            detail += " That means it wants no more, so the webhook was disabled.";
        } else if (status / 100 == 3) {
            detail += " Redirects are not followed: enter the final address.";
        }
        long seconds = retryAfter
                .filter(text -> text.matches("[0-9]{1,9}"))
                .map(Long::valueOf)
                .orElse(0L);
        return new Reply(status, detail, Duration.ofSeconds(seconds));
    }

    private static String explain(Throwable failure) {
        if (causedBy(failure, UnresolvedAddressException.class) || causedBy(failure, UnknownHostException.class)) {
            return "The host name was not found.";
        }
        if (causedBy(failure, SSLException.class)) {
            return "TLS failed. The receiver needs a certificate that this server trusts.";
        }
        return causedBy(failure, ConnectException.class)
                ? "Nothing accepts connections at this address."
                : "The connection ended without an HTTP answer.";
    }

    private static boolean causedBy(Throwable failure, Class<?> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(type::isInstance);
    }
}
