package dev.showboard.board.thumbnails;

import dev.showboard.board.boards.Board;
import dev.showboard.board.boards.BoardAccess;
import dev.showboard.board.boards.LargeBoards;
import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.database.Database;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;

@Path("/api/v1/boards/{id}/thumbnail.svg")
public class ThumbnailResource {
    private final Database database;
    private final LargeBoards large;
    private final BoardAccess access;

    ThumbnailResource(Database database, LargeBoards large, BoardAccess access) {
        this.database = database;
        this.large = large;
        this.access = access;
    }

    @GET
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public Uni<RestResponse<String>> draw(@RestPath String id, RoutingContext request) {
        return access.check(Requests.device(request), id)
                .chain(boardId -> large.inTurn(boardId, () -> svgOf(boardId)))
                .map(svg -> ResponseBuilder.ok(svg).type("image/svg+xml").build());
    }

    private Uni<String> svgOf(UUID boardId) {
        return database.snapshot(tx -> tx.require(Board.class, boardId, Board::notFound)
                        .chain(() -> new ThumbnailQueries_(tx.session()).tiles(boardId)))
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(Thumbnail::of);
    }
}
