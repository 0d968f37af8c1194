package dev.showboard.sync.owners;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.inforce.InForceAnswers;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.WireNames;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.eclipse.microprofile.rest.client.ext.ResponseExceptionMapper;

/** Reads the answers that a REST client cannot bind by itself. */
public final class Answers {
    // An object is longer in its owner's answer than in a file, so this is more than the largest file holds.
    private static final long MAX_BYTES = 128L << 20;
    // Without the limit on tokens that ordinary requests have.
    private static final JsonFactory STREAMS = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxDocumentLength(MAX_BYTES).build())
            .build();

    private Answers() {}

    /** Reads as it arrives. The client would hold all of it in memory first, and then bind it on an event loop. */
    public static <T> T read(InputStream answer, Class<T> type) {
        try (answer;
                JsonParser json = STREAMS.createParser(answer)) {
            return Json.MAPPER.readValue(json, type);
        } catch (IOException e) {
            // The mapper wraps what its parser throws.
            throw e instanceof StreamConstraintsException || e.getCause() instanceof StreamConstraintsException
                    ? ErrorCode.TOO_LARGE.because("The show's objects are over " + (MAX_BYTES >> 20)
                            + " MB, too much for a show file. Export them as CSV.")
                    : Owners.unavailable();
        }
    }

    /** False too when the owner does not say, as one of an earlier release does not. */
    public static boolean isInForce(Response answer) {
        try (answer) {
            return "true".equals(answer.getHeaderString(InForceAnswers.HEADER));
        }
    }

    /** Turns an owner's refusal into the same problem here. It blocks, since the refusal may arrive as a stream. */
    @Blocking
    public static class Refusals implements ResponseExceptionMapper<Problem> {
        @Override
        public boolean handles(int status, MultivaluedMap<String, Object> headers) {
            return status >= 300;
        }

        @Override
        public Problem toThrowable(Response answer) {
            JsonNode problem = Json.read(answer.readEntity(String.class), JsonNode.class);
            // A 401 or 403 is about this service's token, and passing it on would sign the person out.
            if (answer.getStatus() >= 500 || answer.getStatus() == 401 || answer.getStatus() == 403) {
                return Owners.unavailable();
            }
            return Arrays.stream(ErrorCode.values())
                    .filter(code ->
                            WireNames.of(code).equals(problem.path("code").asText()))
                    .findFirst()
                    .map(code -> code.because(problem.path("detail").asText()))
                    .orElseGet(Owners::unavailable);
        }
    }
}
