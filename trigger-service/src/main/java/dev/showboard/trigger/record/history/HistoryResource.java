package dev.showboard.trigger.record.history;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.answers.JsonArray;
import dev.showboard.common.answers.Outflow;
import dev.showboard.common.answers.Spools;
import dev.showboard.common.answers.Unread;
import dev.showboard.common.async.Steps;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.json.Queries;
import dev.showboard.common.json.Within;
import dev.showboard.common.text.Csv;
import dev.showboard.trigger.record.journal.Tap;
import dev.showboard.trigger.record.journal.TapResult;
import dev.showboard.trigger.shows.catalog.KnownShows;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/triggers")
public class HistoryResource {
    private static final int MAX_LIMIT = 1_000;

    private final History history;
    private final KnownShows shows;
    private final Spools spools;
    private final Unread unread;

    public record Retention(@Within(min = 1, max = 3_650) int days) {}

    @RegisterForReflection
    record Entry(
            @JsonUnwrapped Tap tap,

            @JsonUnwrapped @JsonIgnoreProperties("triggerId")
            TapResult result) {}

    HistoryResource(History history, KnownShows shows, Spools spools, Unread unread) {
        this.spools = spools;
        this.unread = unread;
        this.history = history;
        this.shows = shows;
    }

    @GET
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<Void> list(RoutingContext request, @RestQuery @Nullable String limit) {
        HistoryFilter filter = allowedFilter(request);
        HistoryPages pages = new HistoryPages(
                history, filter, Queries.whole("limit", limit, 1, MAX_LIMIT).orElse(100L));
        return shows.require(filter.showId())
                .chain(history::caughtUp)
                .chain(() -> spools.answer(
                        request.request(), Requests.holder(request), MediaType.APPLICATION_JSON, spool -> {
                            JsonArray all = new JsonArray(spool);
                            return pages.forEachRemaining(page -> Steps.done()
                                            .invoke(() -> page.forEach(
                                                    trigger -> all.add(new Entry(trigger.tap(), trigger.result())))))
                                    .invoke(all::end);
                        }));
    }

    @GET
    @Path("export")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<Void> export(RoutingContext request) {
        HistoryFilter filter = allowedFilter(request);
        HistoryPages pages = new HistoryPages(history, filter, Long.MAX_VALUE);
        // The answer starts only once the first page is read, so that an earlier fault still gets its error status.
        return shows.require(filter.showId())
                .chain(history::caughtUp)
                .chain(pages::next)
                .chain(first -> {
                    request.response().putHeader("Content-Disposition", "attachment; filename=\"history.csv\"");
                    Outflow outflow = new Outflow(request.request(), unread, Csv.MEDIA_TYPE);
                    return outflow.wholeOrCut(outflow.write(HistoryCsv.HEADER + HistoryCsv.rows(first))
                            .chain(() -> pages.forEachRemaining(page -> outflow.write(HistoryCsv.rows(page)))));
                });
    }

    @GET
    @Path("retention")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<Retention> retention() {
        return history.retentionDays().map(Retention::new);
    }

    @PUT
    @Path("retention")
    public Uni<Retention> setRetention(Retention body) {
        return history.keepFor(body.days()).replaceWith(body);
    }

    private static HistoryFilter allowedFilter(RoutingContext request) {
        HistoryFilter filter = HistoryFilter.from(request.queryParams()::get);
        Requests.allowedShow(request, filter.showId());
        return filter;
    }
}
