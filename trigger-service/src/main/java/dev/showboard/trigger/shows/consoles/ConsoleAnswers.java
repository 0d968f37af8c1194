package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.inforce.InForceAnswers;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;

/** Only this service knows consoles, and it answers a change to one after its memory and its snapshot have it. */
@Provider
public class ConsoleAnswers implements DynamicFeature {
    @Override
    public void configure(ResourceInfo route, FeatureContext filters) {
        if (route.getResourceClass() == ConsoleResource.class
                && !route.getResourceMethod().isAnnotationPresent(GET.class)) {
            filters.register(new AlwaysInForce());
        }
    }

    private static final class AlwaysInForce implements ContainerResponseFilter {
        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext answer) {
            if (answer.getStatusInfo().getFamily() == Response.Status.Family.SUCCESSFUL) {
                answer.getHeaders().putSingle(InForceAnswers.HEADER, "true");
            }
        }
    }
}
