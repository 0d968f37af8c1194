package dev.showboard.sync.session;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Credentials;
import dev.showboard.common.http.Forwarding;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.sync.presence.Presence;
import io.smallrye.common.annotation.NonBlocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/api/v1/session")
@NonBlocking
public class SessionResource {
    private final SessionCookie cookie;

    private final Presence presence;

    SessionResource(SessionCookie cookie, Presence presence) {
        this.cookie = cookie;
        this.presence = presence;
    }

    /** Every open page asks this, so renewing the cookie here keeps a panel in use signed in for good. */
    @GET
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public RestResponse<Device> current(RoutingContext request) {
        presence.seen(Requests.device(request));
        boolean byCookie = Credentials.bearerToken(request.request()::getHeader).isEmpty();
        return byCookie ? signIn(request) : RestResponse.ok(Requests.device(request));
    }

    @POST
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public RestResponse<Device> signIn(RoutingContext request) {
        Device device = Requests.device(request);
        return RestResponse.ResponseBuilder.ok(device)
                .header(HttpHeaders.SET_COOKIE, cookie.signedIn(device, Forwarding.isSecure(request)))
                .build();
    }

    @DELETE
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public Response signOut() {
        return Response.noContent()
                .header(HttpHeaders.SET_COOKIE, cookie.signedOut())
                .build();
    }
}
