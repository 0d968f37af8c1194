package dev.showboard.showobject.objects;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.answers.Spool;
import dev.showboard.common.answers.Spools;
import dev.showboard.common.async.Steps;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.inforce.InForce;
import dev.showboard.common.json.Ids;
import dev.showboard.common.limits.Holder;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/objects")
public class ObjectResource {
    private final ShowObjects objects;
    private final ObjectLists lists;
    private final Spools spools;

    public record NewObject(UUID showId, @JsonUnwrapped ObjectDraft.New object) {}

    public record RangeCounts(int created, int existing) {}

    ObjectResource(ShowObjects objects, ObjectLists lists, Spools spools) {
        this.lists = lists;
        this.spools = spools;
        this.objects = objects;
    }

    @POST
    @ResponseStatus(201)
    @Needs(role = Role.EDITOR, reach = Reach.SHOW)
    @InForce
    public Uni<ShowObject.View> create(NewObject body, RoutingContext request) {
        UUID showId = Requests.allowedShow(request, body.showId());
        return objects.create(showId, body.object().draft()).map(ShowObject::view);
    }

    @POST
    @Path("range")
    @Needs(role = Role.EDITOR, reach = Reach.SHOW)
    @InForce
    public Uni<RangeCounts> createRange(ObjectRange range, RoutingContext request) {
        Requests.allowedShow(request, range.showId());
        return objects.create(range).map(created -> new RangeCounts(created, range.size() - created));
    }

    @GET
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<Void> list(
            @RestQuery @Nullable String showId,
            @RestQuery @Nullable String type,
            @RestQuery @Nullable String q,
            RoutingContext request) {
        ObjectType wanted = type == null || type.isEmpty() ? null : TypeName.parse(type);
        UUID id = Requests.allowedShow(request, Ids.parse("showId", showId));
        Holder caller = Requests.holder(request);
        Predicate<ShowObject> listed =
                object -> (wanted == null || object.type == wanted) && (q == null || object.matches(q));
        Function<Spool, Uni<?>> fill = spool -> lists.asJson(caller.deviceId(), id, listed, spool);
        return spools.answer(request.request(), caller, MediaType.APPLICATION_JSON, fill);
    }

    @GET
    @Path("{id}")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<ShowObject.View> get(@RestPath String id, RoutingContext request) {
        return objects.get(Ids.inPath("object", id))
                .invoke(object -> Requests.allowedShow(request, object.showId))
                .map(ShowObject::view);
    }

    @PATCH
    @Path("{id}")
    @Needs(role = Role.EDITOR, reach = Reach.SHOW)
    @InForce
    public Uni<ShowObject.View> change(@RestPath String id, Supplier<ObjectDraft.Change> body, RoutingContext request) {
        return allowed(request, id)
                .chain(() -> objects.change(Ids.inPath("object", id), draft -> draft.with(body.get())))
                .map(ShowObject::view);
    }

    @DELETE
    @Path("{id}")
    @Needs(role = Role.EDITOR, reach = Reach.SHOW)
    @InForce
    public Uni<Void> delete(@RestPath String id, RoutingContext request) {
        return allowed(request, id).chain(() -> objects.delete(Ids.inPath("object", id)));
    }

    private Uni<?> allowed(RoutingContext request, String id) {
        return Requests.device(request).showId() == null ? Steps.done() : get(id, request);
    }
}
