package dev.showboard.board.thumbnails;

import dev.showboard.board.boards.BoardAccess;
import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/api/v1/boards/{id}/thumbnail.svg")
public class ThumbnailResource {
    private final Thumbnails thumbnails;
    private final BoardAccess access;

    ThumbnailResource(Thumbnails thumbnails, BoardAccess access) {
        this.thumbnails = thumbnails;
        this.access = access;
    }

    @GET
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public Uni<RestResponse<String>> draw(@RestPath String id, RoutingContext request) {
        return access.check(Requests.device(request), id)
                .chain(thumbnails::draw)
                .map(svg -> RestResponse.ResponseBuilder.ok(svg)
                        .type("image/svg+xml")
                        .build());
    }
}
