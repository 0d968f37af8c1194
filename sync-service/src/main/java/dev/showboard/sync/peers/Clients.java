package dev.showboard.sync.peers;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Tokens;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.jboss.resteasy.reactive.client.spi.ResteasyReactiveClientRequestContext;
import org.jboss.resteasy.reactive.client.spi.ResteasyReactiveClientRequestFilter;

/** Builds REST clients that call as Showboard itself. Only a builder, or a deprecated setting, turns the system's proxy off. */
@Singleton
public class Clients {
    private final Tokens tokens;
    private final Config config;
    private final Vertx vertx;

    private record AsShowboard(Tokens tokens) implements ClientRequestFilter {
        @Override
        public void filter(ClientRequestContext request) {
            request.getHeaders().putSingle(HttpHeaders.AUTHORIZATION, "Bearer " + tokens.issue(Admins.internal()));
        }
    }

    /**
     * The client would look the host up on an event loop, and hold up devices for as long as a name server is silent
     * about a stopped container. After this it finds the answer in Java's cache.
     */
    private record AfterLookUp(Vertx vertx) implements ResteasyReactiveClientRequestFilter {
        @Override
        public void filter(ResteasyReactiveClientRequestContext request) {
            String host = request.getUri().getHost();
            request.suspend();
            vertx.executeBlocking(() -> InetAddress.getAllByName(host), false)
                    .onComplete(found -> request.resume(), request::resume);
        }
    }

    Clients(Tokens tokens, Config config, Vertx vertx) {
        this.tokens = tokens;
        this.config = config;
        this.vertx = vertx;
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
                .register(new AsShowboard(tokens))
                .register(new AfterLookUp(vertx));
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
