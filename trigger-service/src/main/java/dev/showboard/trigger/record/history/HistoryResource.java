package dev.showboard.trigger.record.history;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.json.Queries;
import dev.showboard.common.text.Csv;
import dev.showboard.trigger.record.journal.Trigger;
import dev.showboard.trigger.shows.catalog.KnownShows;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/triggers")
public class HistoryResource {
    private static final int MAX_LIMIT = 1_000;
    private static final int MAX_DAYS = 3_650;

    private final History history;
    private final KnownShows shows;

    @RegisterForReflection
    public record Retention(int days) {}

    HistoryResource(History history, KnownShows shows) {
        this.history = history;
        this.shows = shows;
    }

    @GET
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<List<ObjectNode>> list(RoutingContext request, @RestQuery @Nullable String limit) {
        HistoryFilter filter = allowedFilter(request);
        int count = Queries.whole("limit", limit, 1, MAX_LIMIT).orElse(100L).intValue();
        return shows.require(filter.showId())
                .chain(history::caughtUp)
                .chain(() -> history.find(filter, count))
                .map(triggers -> triggers.stream().map(Trigger::flat).toList());
    }

    @GET
    @Path("export")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<Void> export(RoutingContext request) {
        HistoryFilter filter = allowedFilter(request);
        return shows.require(filter.showId())
                .chain(history::caughtUp)
                .chain(() -> HistoryExport.write(history, filter, () -> {
                    request.response().putHeader("Content-Disposition", "attachment; filename=\"history.csv\"");
                    return new Outflow(request.response(), Csv.MEDIA_TYPE);
                }));
    }

    @GET
    @Path("retention")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<Retention> retention() {
        return history.retentionDays().map(Retention::new);
    }

    @PUT
    @Path("retention")
    public Uni<Retention> setRetention(RoutingContext request) {
        int days = Requests.input(request).required("days").whole(1, MAX_DAYS);
        return history.keepFor(days).replaceWith(new Retention(days));
    }

    private static HistoryFilter allowedFilter(RoutingContext request) {
        HistoryFilter filter = HistoryFilter.from(request.queryParams()::get);
        Requests.allowedShow(request, filter.showId());
        return filter;
    }
}
