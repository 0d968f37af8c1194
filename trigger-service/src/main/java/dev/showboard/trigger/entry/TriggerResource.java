package dev.showboard.trigger.entry;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.json.Input;
import dev.showboard.trigger.deciding.Intent;
import dev.showboard.trigger.deciding.Taps;
import dev.showboard.trigger.deciding.Target;
import dev.showboard.trigger.links.ServerClock;
import dev.showboard.trigger.record.journal.TapResult;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/triggers")
public class TriggerResource {
    private static final String RECEIVED_AT = "Showboard-Received-At";

    private final Taps taps;
    private final ServerClock clock;

    TriggerResource(Taps taps, ServerClock clock) {
        this.taps = taps;
        this.clock = clock;
    }

    @POST
    @Needs(role = Role.OPERATOR, reach = Reach.BOARDS)
    public Uni<TapResult> fire(RoutingContext request) {
        return send(request, Target.OneObject::from);
    }

    @POST
    @Path("release-all")
    @Needs(role = Role.OPERATOR, reach = Reach.SHOW)
    public Uni<TapResult> releaseAll(RoutingContext request) {
        return send(request, Target.ReleaseAll::from);
    }

    @POST
    @Path("test")
    @Needs(role = Role.ADMIN, reach = Reach.SHOW)
    public Uni<TapResult> test(RoutingContext request) {
        return send(
                request,
                input -> Target.ConsoleTest.from(input.required("consoleId").id(), input));
    }

    @POST
    @Path("by-name")
    @Needs(role = Role.OPERATOR, reach = Reach.BOARDS)
    public Uni<TapResult> fireByName(RoutingContext request) {
        return send(request, Target.Named::from);
    }

    private Uni<TapResult> send(RoutingContext request, Function<Input, Target> target) {
        long now = clock.now();
        Input input = Requests.input(request);
        Intent tap = Intent.from(
                input, target.apply(input), now - millisSince(request.request().getHeader(RECEIVED_AT)), now);
        return Uni.createFrom()
                .emitter(response -> taps.fire(
                        Requests.device(request),
                        tap,
                        result -> result.refusal().ifPresentOrElse(response::fail, () -> response.complete(result))));
    }

    // The front door's stamp, so that a tap which waited for this service to thaw is not taken for new.
    private static long millisSince(@Nullable String epochMillis) {
        boolean usable = epochMillis != null && epochMillis.matches("[0-9]{1,18}");
        return usable ? Math.max(0, System.currentTimeMillis() - Long.parseLong(epochMillis)) : 0;
    }
}
