package dev.showboard.sync.feed;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.answers.Outflow;
import dev.showboard.common.answers.Unread;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.json.Ids;
import dev.showboard.sync.changes.ChangeReader;
import dev.showboard.sync.changes.Changes;
import dev.showboard.sync.changes.LongChanges;
import dev.showboard.sync.changes.Reading;
import dev.showboard.sync.records.KnownShows;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/sync/shows/{id}")
public class SyncResource {
    private final KnownShows shows;
    private final ChangeReader reader;
    private final Unread unread;

    SyncResource(KnownShows shows, ChangeReader reader, Unread unread) {
        this.shows = shows;
        this.reader = reader;
        this.unread = unread;
    }

    @GET
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public Uni<Void> changes(@RestPath String id, @RestQuery @Nullable String since, RoutingContext request) {
        UUID showId = Requests.allowedShow(request, Ids.inPath("show", id));
        List<UUID> boardIds = Requests.device(request).boardIds();
        return shows.require(showId)
                .chain(() -> reader.read(showId, since == null ? "" : since, boardIds))
                .chain(reading -> write(reading, new Outflow(request.request(), unread, MediaType.APPLICATION_JSON)));
    }

    private static Uni<Void> write(Reading reading, Outflow outflow) {
        return outflow.wholeOrCut(
                reading instanceof LongChanges changes
                        ? outflow.write("{").chain(() -> changes.forEachPage(page -> outflow.write(page.text())))
                        : outflow.write(((Changes) reading).toJson()));
    }
}
