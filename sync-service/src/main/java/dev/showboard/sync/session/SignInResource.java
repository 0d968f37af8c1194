package dev.showboard.sync.session;

import dev.showboard.common.access.Tokens;
import dev.showboard.common.http.Forwarding;
import dev.showboard.common.revocation.Revocations;
import io.smallrye.common.annotation.NonBlocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The link that the launcher prints. */
@Path("/sign-in")
@NonBlocking
public class SignInResource {
    private final Tokens tokens;
    private final SessionCookie cookie;
    private final Revocations revocations;

    SignInResource(Tokens tokens, SessionCookie cookie, Revocations revocations) {
        this.revocations = revocations;
        this.tokens = tokens;
        this.cookie = cookie;
    }

    @GET
    public Response signIn(@RestQuery @Nullable String code, RoutingContext request) {
        return tokens.verifySignInCode(code == null ? "" : code, Instant.now())
                .filter(device -> !revocations.isRevoked(device))
                .map(device -> redirect("/")
                        .header(HttpHeaders.SET_COOKIE, cookie.signedIn(device, Forwarding.isSecure(request))))
                .orElseGet(() -> redirect("/#/sign-in?failed"))
                .build();
    }

    // As a plain header it stays relative, and so right behind any proxy.
    static Response.ResponseBuilder redirect(String location) {
        return Response.status(Response.Status.SEE_OTHER).header(HttpHeaders.LOCATION, location);
    }
}
