package dev.showboard.trigger.subscribers.stream;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.answers.Outflow;
import dev.showboard.common.answers.Unread;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Queries;
import dev.showboard.common.limits.Holder;
import dev.showboard.common.limits.Limit;
import dev.showboard.common.limits.Shares;
import dev.showboard.common.revocation.Revocations;
import dev.showboard.trigger.shows.catalog.KnownShows;
import dev.showboard.trigger.subscribers.tail.Tail;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

@Path("/api/v1/triggers/stream")
public class StreamResource {
    private static final long BEAT_MILLIS = 10_000;

    private final Shares room = new Shares(Limit.STREAMS);
    private final Unread unread;
    private final Tail tail;
    private final KnownShows shows;
    private final Revocations revocations;
    private final Vertx vertx;
    private final EventIds ids;

    StreamResource(
            Tail tail,
            KnownShows shows,
            Revocations revocations,
            Vertx vertx,
            Unread unread,
            @ConfigProperty(name = "showboard.epoch") String epoch) {
        this.tail = tail;
        this.shows = shows;
        this.revocations = revocations;
        this.vertx = vertx;
        this.unread = unread;
        this.ids = new EventIds(epoch);
    }

    @GET
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<Void> stream(RoutingContext request) {
        UUID showId = Ids.parse("showId", request.queryParams().get("showId"));
        Requests.allowedShow(request, showId);
        Optional<Long> resumed = Queries.text("Last-Event-ID", request.request().getHeader("Last-Event-ID"))
                .or(() -> Queries.text("lastEventId", request.queryParams().get("lastEventId")))
                .flatMap(ids::place);
        return shows.require(showId)
                .chain(tail::end)
                .chain(end -> serve(request, showId, Math.min(end, resumed.orElse(end))));
    }

    private Uni<Void> serve(RoutingContext request, UUID showId, long place) {
        Holder caller = Requests.holder(request);
        room.take(caller, 1);
        request.response().putHeader("X-Accel-Buffering", "no");
        var stream = new EventStream(
                vertx, tail, showId, ids, place, new Outflow(request.request(), unread, MediaType.SERVER_SENT_EVENTS));
        Runnable unfollow = tail.follow(stream::wake);
        Runnable unwatch = revocations.watch(Requests.device(request), stream::end);
        long beats = vertx.setPeriodic(BEAT_MILLIS, timer -> {
            if (shows.isDeleted(showId)) {
                stream.end();
            } else {
                stream.beat();
            }
        });
        var unused = request.addEndHandler().onComplete(closed -> stream.end());
        stream.wake();
        return stream.ended().onTermination().invoke(() -> {
            stream.end();
            unfollow.run();
            unwatch.run();
            vertx.cancelTimer(beats);
            room.giveBack(caller, 1);
        });
    }
}
