package dev.showboard.board.edits;

import dev.showboard.board.boards.BoardAccess;
import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.inforce.InForce;
import dev.showboard.common.inforce.InForceAnswers;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/boards/{id}/edits")
public class EditResource {
    private final Edits edits;
    private final BoardAccess access;

    public record Applied(long version) {}

    EditResource(Edits edits, BoardAccess access) {
        this.edits = edits;
        this.access = access;
    }

    @POST
    @Needs(role = Role.EDITOR, reach = Reach.BOARDS)
    @InForce
    public Uni<Applied> apply(@RestPath String id, Supplier<Edit> body, RoutingContext request) {
        return access.check(Requests.device(request), id)
                .chain(boardId -> {
                    Edit edit = body.get();
                    if (edit.onlyArranges()) {
                        InForceAnswers.waive(request);
                    }
                    return edits.apply(boardId, edit);
                })
                .map(Applied::new);
    }
}
