package dev.showboard.sync.session;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.access.Tokens;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.http.Credentials;
import dev.showboard.common.http.Forwarding;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.json.Name;
import dev.showboard.common.revocation.Revocations;
import dev.showboard.sync.devices.Devices;
import dev.showboard.sync.presence.Presence;
import io.smallrye.common.annotation.NonBlocking;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Signs a browser in and out. Its token is kept in a cookie, out of reach of scripts and of other sites. */
@Path("/")
@NonBlocking
public class SessionResource {
    // The longest life that browsers grant.
    private static final long COOKIE_SECONDS = TimeUnit.DAYS.toSeconds(400);

    private final Tokens tokens;
    private final Revocations revocations;
    private final Devices devices;
    private final Presence presence;

    public record TypedCode(Name code) {}

    SessionResource(Tokens tokens, Revocations revocations, Devices devices, Presence presence) {
        this.tokens = tokens;
        this.revocations = revocations;
        this.devices = devices;
        this.presence = presence;
    }

    /** Every open page asks this, so renewing the cookie here keeps a panel in use signed in for good. */
    @GET
    @Path("api/v1/session")
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public RestResponse<Device> current(RoutingContext request) {
        presence.seen(Requests.device(request));
        boolean byCookie = Credentials.bearerToken(request.request()::getHeader).isEmpty();
        return byCookie ? signIn(request) : RestResponse.ok(Requests.device(request));
    }

    @POST
    @Path("api/v1/session")
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public RestResponse<Device> signIn(RoutingContext request) {
        return signedIn(Requests.device(request), request);
    }

    @DELETE
    @Path("api/v1/session")
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public Response signOut() {
        return Response.noContent()
                .header(HttpHeaders.SET_COOKIE, cookie("", 0))
                .build();
    }

    /** The link that the launcher prints. Like pairing, it takes a code and needs no token. */
    @GET
    @Path("sign-in")
    public Response signInByLink(@RestQuery @Nullable String code, RoutingContext request) {
        return tokens.verifySignInCode(code == null ? "" : code, Instant.now())
                .filter(device -> !revocations.isRevoked(device))
                .map(device -> sentHome(device, request))
                .orElseGet(SessionResource::failed);
    }

    @GET
    @Path("pair")
    public Uni<Response> pairByLink(@RestQuery @Nullable String code, RoutingContext request) {
        // A link checker's HEAD must not use the code up.
        if (!request.request().method().name().equals("GET")) {
            return Uni.createFrom().item(Response.noContent().build());
        }
        return devices.pair(code == null ? "" : code, addressOf(request))
                .map(device -> sentHome(device, request))
                .onFailure(failure -> failure instanceof Problem problem && problem.code() == ErrorCode.UNAUTHENTICATED)
                .recoverWithItem(SessionResource::failed);
    }

    @POST
    @Path("api/v1/pairings")
    public Uni<RestResponse<Device>> pairByCode(TypedCode body, RoutingContext request) {
        return devices.pair(body.code().text(), addressOf(request)).map(device -> signedIn(device, request));
    }

    private RestResponse<Device> signedIn(Device device, RoutingContext request) {
        return RestResponse.ResponseBuilder.ok(device)
                .header(HttpHeaders.SET_COOKIE, cookieFor(device, request))
                .build();
    }

    private Response sentHome(Device device, RoutingContext request) {
        return redirect("/")
                .header(HttpHeaders.SET_COOKIE, cookieFor(device, request))
                .build();
    }

    private String cookieFor(Device device, RoutingContext request) {
        if (Admins.isInternal(device)) {
            throw ErrorCode.FORBIDDEN.because("Showboard's own token cannot sign a browser in.");
        }
        return cookie(tokens.issue(device), COOKIE_SECONDS) + (Forwarding.isSecure(request) ? "; Secure" : "");
    }

    // Lax, not Strict: a link to a board that is opened from a mail or a QR code must find the browser signed in.
    private String cookie(String token, long seconds) {
        return tokens.cookieName() + "=" + token + "; Max-Age=" + seconds + "; Path=/; HttpOnly; SameSite=Lax";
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
