package dev.showboard.trigger.entry;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.trigger.deciding.Intent;
import dev.showboard.trigger.deciding.TapRequest;
import dev.showboard.trigger.deciding.Taps;
import dev.showboard.trigger.links.ServerClock;
import dev.showboard.trigger.record.journal.TapResult;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("/api/v1/triggers")
public class TriggerResource {
    private static final String ARRIVAL = "showboard.arrival";

    private final Taps taps;
    private final TapAges ages;
    private final ServerClock clock;

    TriggerResource(Taps taps, TapAges ages, ServerClock clock) {
        this.taps = taps;
        this.ages = ages;
        this.clock = clock;
    }

    // Before everything else, and above all before the body is awaited.
    static void noteArrivals(@Observes Router router, RequestArrivals arrivals) {
        router.route().order(Integer.MIN_VALUE).handler(request -> {
            request.put(ARRIVAL, arrivals.of(request.request().headers()));
            request.next();
        });
    }

    static Arrival arrivalOf(RoutingContext request) {
        return requireNonNull(request.get(ARRIVAL));
    }

    @POST
    @Needs(role = Role.OPERATOR, reach = Reach.BOARDS)
    public Uni<TapResult> fire(TapRequest.OneObject body, RoutingContext request) {
        return send(body, request);
    }

    @POST
    @Path("release-all")
    @Needs(role = Role.OPERATOR, reach = Reach.SHOW)
    public Uni<TapResult> releaseAll(TapRequest.ReleaseAll body, RoutingContext request) {
        return send(body, request);
    }

    @POST
    @Path("test")
    @Needs(role = Role.ADMIN, reach = Reach.SHOW)
    public Uni<TapResult> test(TapRequest.TestFields body, RoutingContext request) {
        return send(body.trying(Requests.input(request)), request);
    }

    @POST
    @Path("by-name")
    @Needs(role = Role.OPERATOR, reach = Reach.BOARDS)
    public Uni<TapResult> fireByName(TapRequest.Named body, RoutingContext request) {
        return send(body, request);
    }

    private Uni<TapResult> send(TapRequest body, RoutingContext request) {
        Device device = Requests.device(request);
        Intent intent = Intent.of(body, ages.madeAt(device, body.sentAt(), arrivalOf(request), clock.now()));
        return Uni.createFrom()
                .emitter(response -> taps.fire(
                        device,
                        intent,
                        result -> result.refusal().ifPresentOrElse(response::fail, () -> response.complete(result))));
    }
}
