package dev.showboard.common.http;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Holds every route behind the {@link Gate} to its {@link Needs}, and hands it the body that has been read. */
public class RoleCheck {
    @ServerRequestFilter(nonBlocking = true)
    public void check(ResourceInfo route, RoutingContext request, ContainerRequestContext rest) {
        rest.setEntityStream(Requests.body(request).stream());
        if (Gate.isPublic(request.normalizedPath())) {
            return;
        }
        Needs needs = route.getResourceMethod().getAnnotation(Needs.class);
        Requests.device(request)
                .require(needs == null ? Role.ADMIN : needs.role(), needs == null ? Reach.VENUE : needs.reach());
    }
}
