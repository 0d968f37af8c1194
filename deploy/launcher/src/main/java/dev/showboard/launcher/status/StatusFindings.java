package dev.showboard.launcher.status;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.json.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The System page's findings, as lines for a terminal. */
final class StatusFindings {

    // sync-service waits six seconds for a part that hangs.
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private StatusFindings() {}

    /** Without sync-service, which gathers them, the launcher's own can still be had. */
    static List<String> of(JsonNode status, String adminToken) throws InterruptedException {
        Optional<JsonNode> findings = ask(status.path("innerUrl").asText() + "/api/v1/system", adminToken);
        if (findings.isEmpty() && status.has("vitalsUrl")) {
            findings = ask(status.path("vitalsUrl").asText(), "none");
        }
        return findings.stream()
                .flatMap(JsonNode::valueStream)
                .map(finding -> (finding.path("severity").asText().equals("fault") ? "Fault: " : "Warning: ")
                        + printable(finding.path("problem")) + "\n  " + printable(finding.path("advice")))
                .toList();
    }

    /** A finding may quote a name that any editor chose, which must not steer the admin's terminal. */
    private static String printable(JsonNode text) {
        return text.asText().replaceAll("\\p{Cc}", " ");
    }

    private static Optional<JsonNode> ask(String url, String token) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .header("Authorization", "Bearer " + token)
                .timeout(PATIENCE)
                .build();
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        try {
            byte[] answer = client.send(request, BodyHandlers.ofByteArray()).body();
            return Optional.ofNullable(Json.MAPPER.readTree(answer).get("findings"));
        } catch (IOException silent) {
            return Optional.empty();
        }
    }
}
