package dev.showboard.sync.session;

import dev.showboard.common.access.Device;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.http.Forwarding;
import dev.showboard.common.http.Requests;
import dev.showboard.sync.devices.Devices;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The two ways to use a pairing code, neither of which needs a token. */
@Path("/")
public class PairingResource {
    private final Devices devices;
    private final SessionCookie cookie;

    PairingResource(Devices devices, SessionCookie cookie) {
        this.devices = devices;
        this.cookie = cookie;
    }

    @GET
    @Path("pair")
    public Uni<Response> byLink(@RestQuery @Nullable String code, RoutingContext request) {
        // A link checker's HEAD must not use the code up.
        if (!request.request().method().name().equals("GET")) {
            return Uni.createFrom().item(Response.noContent().build());
        }
        return devices.pair(code == null ? "" : code, addressOf(request))
                .map(device -> SignInResource.redirect("/")
                        .header(HttpHeaders.SET_COOKIE, cookie.signedIn(device, Forwarding.isSecure(request))))
                .onFailure(failure -> failure instanceof Problem problem && problem.code() == ErrorCode.UNAUTHENTICATED)
                .recoverWithItem(() -> SignInResource.redirect("/#/sign-in?failed"))
                .map(Response.ResponseBuilder::build);
    }

    @POST
    @Path("api/v1/pairings")
    public Uni<RestResponse<Device>> byCode(RoutingContext request) {
        return devices.pair(Requests.input(request).required("code").name(), addressOf(request))
                .map(device -> RestResponse.ResponseBuilder.ok(device)
                        .header(HttpHeaders.SET_COOKIE, cookie.signedIn(device, Forwarding.isSecure(request)))
                        .build());
    }

    /** The last entry is the one that the front door or the Ingress wrote. */
    private static String addressOf(RoutingContext request) {
        String chain = Objects.requireNonNullElse(
                request.request().getHeader("X-Forwarded-For"),
                request.request().remoteAddress().hostAddress());
        return chain.substring(chain.lastIndexOf(',') + 1).strip();
    }
}
