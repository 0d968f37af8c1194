package dev.showboard.common.inforce;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.async.Steps;
import dev.showboard.common.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Holds back the answer of an {@link InForce} route, and then says in it whether the write is in force. */
public class InForceAnswers {
    public static final String HEADER = "Showboard-In-Force";

    private static final String WAIVED = "showboard.in-force.waived";
    private static final String KNOWN = "showboard.in-force.known";

    private final Barrier barrier;

    InForceAnswers(Barrier barrier) {
        this.barrier = barrier;
    }

    /** For a request that turns out to decide nothing about taps. It is answered at once, without the header. */
    public static void waive(RoutingContext request) {
        request.put(WAIVED, true);
    }

    /** For a request that wrote through other services, and has their word. */
    public static void report(RoutingContext request, boolean inForce) {
        request.put(KNOWN, inForce);
    }

    @InForce
    @ServerResponseFilter
    public Uni<Void> holdBack(ContainerResponseContext answer, RoutingContext request) {
        if (answer.getStatusInfo().getFamily() != Response.Status.Family.SUCCESSFUL || request.get(WAIVED) != null) {
            return Steps.done();
        }
        Boolean known = request.get(KNOWN);
        return (known == null ? barrier.pass() : Uni.createFrom().item(known))
                .invoke(inForce -> tell(answer, inForce))
                .replaceWithVoid();
    }

    private static void tell(ContainerResponseContext answer, boolean inForce) {
        answer.getHeaders().putSingle(HEADER, String.valueOf(inForce));
        if (!inForce && answer.hasEntity()) {
            JsonNode body = Json.MAPPER.valueToTree(answer.getEntity());
            if (body instanceof ObjectNode object) {
                answer.setEntity(
                        object.put("inForce", false), answer.getEntityAnnotations(), MediaType.APPLICATION_JSON_TYPE);
            }
        }
    }
}
