package dev.showboard.sync.owners;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.WireNames;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import org.eclipse.microprofile.rest.client.ext.ResponseExceptionMapper;

/** Turns an owner's refusal into the same problem here. It blocks, since the refusal may arrive as a stream. */
@Blocking
public class Refusals implements ResponseExceptionMapper<Problem> {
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
                .filter(code -> WireNames.of(code).equals(problem.path("code").asText()))
                .findFirst()
                .map(code -> code.because(problem.path("detail").asText()))
                .orElseGet(Owners::unavailable);
    }
}
