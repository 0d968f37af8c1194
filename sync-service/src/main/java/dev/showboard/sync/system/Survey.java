package dev.showboard.sync.system;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Tokens;
import dev.showboard.common.json.Json;
import dev.showboard.common.vitals.Examiner;
import dev.showboard.common.vitals.Vitals;
import dev.showboard.sync.peers.Peer;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.RequestOptions;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** Gathers the vitals of all four services and the launcher at once. */
@ApplicationScoped
class Survey {
    // Longer than a service's probes wait together, and shorter than Prometheus and the client do.
    private static final Duration PATIENCE = Duration.ofSeconds(6);

    private final Examiner examiner;
    private final Tokens tokens;
    private final Config config;
    private final HttpClient client;
    private @Nullable CompletableFuture<List<Vitals>> latest;

    Survey(Examiner examiner, Tokens tokens, Config config, Vertx vertx) {
        this.examiner = examiner;
        this.tokens = tokens;
        this.config = config;
        this.client = vertx.createHttpClient();
    }

    /** Callers that ask at the same time share one survey. */
    synchronized Uni<List<Vitals>> take() {
        if (latest == null || latest.isDone()) {
            List<Uni<Vitals>> answers = new ArrayList<>(Stream.of(Peer.values())
                    .map(peer -> ask(peer.vitalsUrl(config), peer::silent))
                    .toList());
            answers.add(examiner.examine());
            Launcher.vitalsUrl(config).ifPresent(url -> answers.add(ask(url, Launcher::silent)));
            latest = Uni.join().all(answers).andFailFast().subscribeAsCompletionStage();
        }
        return Uni.createFrom().completionStage(latest.copy());
    }

    private Uni<Vitals> ask(String url, Supplier<Vitals> ifSilent) {
        return Uni.createFrom()
                .completionStage(() -> fetch(url).toCompletionStage())
                .map(json -> Json.read(json, Vitals.class))
                .ifNoItem()
                .after(PATIENCE)
                .fail()
                .onFailure()
                .recoverWithItem(ifSilent);
    }

    private Future<String> fetch(String url) {
        RequestOptions request = new RequestOptions()
                .setAbsoluteURI(url)
                .putHeader("Authorization", "Bearer " + tokens.issue(Admins.internal()))
                .setTimeout(PATIENCE.toMillis());
        return client.request(request).compose(call -> call.send().compose(Survey::body));
    }

    private static Future<String> body(HttpClientResponse response) {
        return response.body()
                .compose(body -> response.statusCode() == 200
                        ? Future.succeededFuture(body.toString())
                        : Future.failedFuture("Answered " + response.statusCode()));
    }
}
