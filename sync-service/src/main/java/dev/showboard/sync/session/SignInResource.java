package dev.showboard.sync.session;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Tokens;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.http.Forwarding;
import dev.showboard.common.json.Name;
import dev.showboard.common.revocation.Revocations;
import dev.showboard.sync.devices.Devices;
import io.smallrye.common.annotation.NonBlocking;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The ways to sign a browser in with a code, none of which needs a token. */
@Path("/")
public class SignInResource {
    private final Tokens tokens;
    private final Revocations revocations;
    private final Devices devices;
    private final SessionCookie cookie;

    public record TypedCode(Name code) {}

    SignInResource(Tokens tokens, Revocations revocations, Devices devices, SessionCookie cookie) {
        this.tokens = tokens;
        this.revocations = revocations;
        this.devices = devices;
        this.cookie = cookie;
    }

    /** The link that the launcher prints. */
    @GET
    @Path("sign-in")
    @NonBlocking
    public Response signIn(@RestQuery @Nullable String code, RoutingContext request) {
        return tokens.verifySignInCode(code == null ? "" : code, Instant.now())
                .filter(device -> !revocations.isRevoked(device))
                .map(device -> signedIn(device, request))
                .orElseGet(SignInResource::failed);
    }

    @GET
    @Path("pair")
    public Uni<Response> pairByLink(@RestQuery @Nullable String code, RoutingContext request) {
        // A link checker's HEAD must not use the code up.
        if (!request.request().method().name().equals("GET")) {
            return Uni.createFrom().item(Response.noContent().build());
        }
        return devices.pair(code == null ? "" : code, addressOf(request))
                .map(device -> signedIn(device, request))
                .onFailure(failure -> failure instanceof Problem problem && problem.code() == ErrorCode.UNAUTHENTICATED)
                .recoverWithItem(SignInResource::failed);
    }

    @POST
    @Path("api/v1/pairings")
    public Uni<RestResponse<Device>> pairByCode(TypedCode body, RoutingContext request) {
        return devices.pair(body.code().text(), addressOf(request))
                .map(device -> RestResponse.ResponseBuilder.ok(device)
                        .header(HttpHeaders.SET_COOKIE, cookie.signedIn(device, Forwarding.isSecure(request)))
                        .build());
    }

    private Response signedIn(Device device, RoutingContext request) {
        return redirect("/")
                .header(HttpHeaders.SET_COOKIE, cookie.signedIn(device, Forwarding.isSecure(request)))
                .build();
    }

    private static Response failed() {
        return redirect("/#/sign-in?failed").build();
    }

    // As a plain header it stays relative, and so right behind any proxy.
    private static Response.ResponseBuilder redirect(String location) {
        return Response.status(Response.Status.SEE_OTHER).header(HttpHeaders.LOCATION, location);
    }

    /** The last entry is the one that the front door or the Ingress wrote. */
    private static String addressOf(RoutingContext request) {
        String chain = Objects.requireNonNullElse(
                request.request().getHeader("X-Forwarded-For"),
                request.request().remoteAddress().hostAddress());
        return chain.substring(chain.lastIndexOf(',') + 1).strip();
    }
}
