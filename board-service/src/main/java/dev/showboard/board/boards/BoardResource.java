package dev.showboard.board.boards;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.inforce.InForce;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Name;
import dev.showboard.common.json.Within;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/boards")
public class BoardResource {
    private final Boards boards;
    private final BoardAccess access;

    public record NewBoard(
            UUID showId,
            Name name,
            @Within(min = 1, max = 2) @Nullable Integer minItemSize) {}

    public record BoardPatch(
            Optional<Name> name, @Within(min = 1, max = 2) Optional<Integer> minItemSize) {}

    public record Duplicate(Name name) {}

    BoardResource(Boards boards, BoardAccess access) {
        this.boards = boards;
        this.access = access;
    }

    @POST
    @ResponseStatus(201)
    @Needs(role = Role.EDITOR, reach = Reach.SHOW)
    public Uni<BoardView> create(NewBoard body, RoutingContext request) {
        UUID showId = Requests.allowedShow(request, body.showId());
        return boards.create(showId, body.name(), Objects.requireNonNullElse(body.minItemSize(), 1));
    }

    @GET
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public Uni<List<BoardView.Summary>> list(@RestQuery @Nullable String showId, RoutingContext request) {
        Device device = Requests.device(request);
        return boards.inShow(Requests.allowedShow(request, Ids.parse("showId", showId)))
                .map(all -> all.stream()
                        .filter(board -> device.seesBoard(board.id()))
                        .toList());
    }

    @GET
    @Path("{id}")
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public Uni<BoardView> get(@RestPath String id, RoutingContext request) {
        return access.check(Requests.device(request), id).chain(boards::get);
    }

    @PATCH
    @Path("{id}")
    @Needs(role = Role.EDITOR, reach = Reach.BOARDS)
    public Uni<BoardView> change(@RestPath String id, BoardPatch patch, RoutingContext request) {
        return access.check(Requests.device(request), id)
                .chain(boardId -> boards.change(boardId, patch.name(), patch.minItemSize()));
    }

    @DELETE
    @Path("{id}")
    @Needs(role = Role.EDITOR, reach = Reach.SHOW)
    @InForce
    public Uni<Void> delete(@RestPath String id, RoutingContext request) {
        return access.check(Requests.device(request), id).chain(boards::delete);
    }

    @POST
    @Path("{id}/duplicate")
    @ResponseStatus(201)
    @Needs(role = Role.EDITOR, reach = Reach.SHOW)
    @InForce
    public Uni<BoardView> duplicate(@RestPath String id, Duplicate body, RoutingContext request) {
        return access.check(Requests.device(request), id).chain(boardId -> boards.duplicate(boardId, body.name()));
    }

    @PUT
    @Path("{id}/viewport")
    @Needs(role = Role.OPERATOR, reach = Reach.BOARDS)
    public Uni<Viewport.View> setViewport(@RestPath String id, Viewport.View view, RoutingContext request) {
        return access.check(Requests.device(request), id).chain(boardId -> boards.setViewport(boardId, view));
    }

    @POST
    @Path("republish")
    public Uni<Void> republish() {
        return boards.republish();
    }
}
