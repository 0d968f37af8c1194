package dev.showboard.board.boards;

import dev.showboard.common.access.Device;
import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.inforce.InForce;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Input;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/boards")
public class BoardResource {
    private final Boards boards;

    private final BoardAccess access;

    BoardResource(Boards boards, BoardAccess access) {
        this.boards = boards;
        this.access = access;
    }

    @POST
    @ResponseStatus(201)
    @Needs(role = Role.EDITOR, reach = Reach.SHOW)
    public Uni<BoardView> create(RoutingContext request) {
        Input input = Requests.input(request);
        return boards.create(
                Requests.allowedShow(request, input.required("showId").id()),
                name(input.required("name")),
                input.optional("minItemSize").map(BoardResource::minItemSize).orElse(1));
    }

    @GET
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public Uni<List<BoardView>> list(@RestQuery @Nullable String showId, RoutingContext request) {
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
    public Uni<BoardView> change(@RestPath String id, RoutingContext request) {
        Input input = Requests.input(request);
        Optional<NameKey> name = input.change("name").map(BoardResource::name);
        Optional<Integer> minItemSize = input.change("minItemSize").map(BoardResource::minItemSize);
        return access.check(Requests.device(request), id).chain(boardId -> boards.change(boardId, name, minItemSize));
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
    public Uni<BoardView> duplicate(@RestPath String id, RoutingContext request) {
        NameKey name = name(Requests.input(request).required("name"));
        return access.check(Requests.device(request), id).chain(boardId -> boards.duplicate(boardId, name));
    }

    @PUT
    @Path("{id}/viewport")
    @Needs(role = Role.OPERATOR, reach = Reach.BOARDS)
    public Uni<Viewport.View> setViewport(@RestPath String id, RoutingContext request) {
        Viewport.View view = Viewport.View.from(Requests.input(request));
        return access.check(Requests.device(request), id)
                .chain(boardId -> boards.setViewport(boardId, view))
                .replaceWith(view);
    }

    @POST
    @Path("republish")
    public Uni<Void> republish() {
        return boards.republish();
    }

    private static NameKey name(Field field) {
        return new NameKey(field.name());
    }

    private static int minItemSize(Field field) {
        return field.whole(1, 2);
    }
}
