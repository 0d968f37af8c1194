package dev.showboard.sync.transfers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Tokens;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.inforce.InForceAnswers;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.WireNames;
import dev.showboard.sync.peers.InternalUrl;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** Calls the APIs of the services that own a show's parts, as the admin. It blocks. */
@ApplicationScoped
class Owners {
    private static final Duration ANSWER_TIMEOUT = Duration.ofSeconds(60);
    // An object is longer in its owner's answer than in a file, so this is more than the largest file holds.
    private static final long MAX_ANSWER_BYTES = 128L << 20;
    private static final JsonFactory ANSWERS = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxDocumentLength(MAX_ANSWER_BYTES)
                    .build())
            .build();
    private static final Duration PAUSE = Duration.ofMillis(250);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private final Tokens tokens;
    private final Config config;

    /** {@code inForce} is false too when the owner does not say, as one of an earlier release does not. */
    record Answer<T>(T body, boolean inForce) {}

    Owners(Tokens tokens, Config config) {
        this.tokens = tokens;
        this.config = config;
    }

    <T> T get(String path, Class<T> type) {
        return call("GET", path, "", type);
    }

    <T> T call(String method, String path, String body, Class<T> type) {
        return send(method, path, body, type).body();
    }

    /** A refusal arrives as the owner's own problem. */
    <T> Answer<T> send(String method, String path, String body, Class<T> type) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(ownerOf(path).of(path, config)))
                .header("Authorization", "Bearer " + tokens.issue(Admins.internal()))
                .header("Content-Type", "application/json")
                .timeout(ANSWER_TIMEOUT)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        try {
            HttpResponse<InputStream> response = client.send(request, HttpResponse.BodyHandlers.ofInputStream());
            try (JsonParser json = ANSWERS.createParser(response.body())) {
                if (response.statusCode() >= 300) {
                    throw refusal(response.statusCode(), Json.MAPPER.readTree(json));
                }
                return new Answer<>(
                        response.statusCode() == 204 ? type.cast(Json.object()) : Json.MAPPER.readValue(json, type),
                        response.headers().allValues(InForceAnswers.HEADER).contains("true"));
            }
        } catch (IOException e) {
            // The mapper wraps what its parser throws.
            boolean tooLong =
                    e instanceof StreamConstraintsException || e.getCause() instanceof StreamConstraintsException;
            throw tooLong
                    ? ErrorCode.TOO_LARGE.because("The show's objects are over " + (MAX_ANSWER_BYTES >> 20)
                            + " MB, too much for a show file. Export them as CSV.")
                    : unavailable();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable();
        }
    }

    /** Repeats a call while its service has not heard of a show or an object that is known to exist. */
    static <T> T patiently(Duration patience, Supplier<T> call) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            try {
                return call.get();
            } catch (Problem problem) {
                if (!Set.of(ErrorCode.UNAVAILABLE, ErrorCode.UNKNOWN_SHOW, ErrorCode.UNKNOWN_OBJECT)
                        .contains(problem.code())) {
                    throw problem;
                }
                if (System.nanoTime() - deadline > 0) {
                    throw unavailable();
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    static Problem unavailable() {
        return ErrorCode.UNAVAILABLE.because("Another part of Showboard is not answering. Try again shortly.");
    }

    private static InternalUrl ownerOf(String path) {
        if (path.startsWith("/boards")) {
            return InternalUrl.BOARDS;
        }
        return path.startsWith("/consoles") ? InternalUrl.TRIGGERS : InternalUrl.OBJECTS;
    }

    // A 401 or 403 is about this service's token, and passing it on would sign the person out.
    private static Problem refusal(int status, @Nullable JsonNode problem) {
        if (problem == null || status >= 500 || status == 401 || status == 403) {
            return unavailable();
        }
        return Arrays.stream(ErrorCode.values())
                .filter(code -> WireNames.of(code).equals(problem.path("code").asText()))
                .findFirst()
                .map(code -> code.because(problem.path("detail").asText()))
                .orElseGet(Owners::unavailable);
    }
}
