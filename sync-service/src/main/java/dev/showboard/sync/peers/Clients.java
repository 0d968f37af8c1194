package dev.showboard.sync.peers;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Tokens;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** Builds REST clients that call as Showboard itself. Only a builder, or a deprecated setting, turns the system's proxy off. */
@Singleton
public class Clients {
    private final Tokens tokens;
    private final Config config;

    private record AsShowboard(Tokens tokens) implements ClientRequestFilter {
        @Override
        public void filter(ClientRequestContext request) {
            request.getHeaders().putSingle(HttpHeaders.AUTHORIZATION, "Bearer " + tokens.issue(Admins.internal()));
        }
    }

    Clients(Tokens tokens, Config config) {
        this.tokens = tokens;
        this.config = config;
    }

    /** At the service's own address if one is set, else through the front door. The path follows {@code /api/v1}. */
    public QuarkusRestClientBuilder to(Peer peer, String path) {
        Optional<String> own = switch (peer) {
            case SHOW_OBJECT_SERVICE -> config.getOptionalValue("showboard.internal-url.objects", String.class);
            case BOARD_SERVICE -> config.getOptionalValue("showboard.internal-url.boards", String.class);
            case TRIGGER_SERVICE -> config.getOptionalValue("showboard.internal-url.triggers", String.class);
        };
        String origin = own.or(() -> config.getOptionalValue("showboard.internal-url", String.class))
                .orElse("http://127.0.0.1:8080");
        return to(origin + "/api/v1" + path);
    }

    public QuarkusRestClientBuilder to(String url) {
        return QuarkusRestClientBuilder.newBuilder()
                .baseUri(URI.create(url))
                .proxyAddress("none", 0)
                // Otherwise it follows the setting that is meant for the web client's files.
                .enableCompression(false)
                .register(new AsShowboard(tokens));
    }

    /** Gives the fallback when the call fails or takes too long. */
    public static <T> Uni<T> orElse(Uni<T> call, Duration patience, T fallback) {
        return call.ifNoItem()
                .after(patience)
                .fail()
                .onFailure()
                .recoverWithNull()
                .replaceIfNullWith(fallback);
    }
}
