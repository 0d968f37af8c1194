package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Input;
import dev.showboard.trigger.shows.catalog.KnownShows;
import io.smallrye.common.annotation.NonBlocking;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/consoles")
@NonBlocking
public class ConsoleResource {
    private final Consoles consoles;
    private final ConsoleDirectory directory;
    private final KnownShows shows;

    ConsoleResource(Consoles consoles, ConsoleDirectory directory, KnownShows shows) {
        this.consoles = consoles;
        this.directory = directory;
        this.shows = shows;
    }

    @POST
    @ResponseStatus(201)
    @Needs(role = Role.ADMIN, reach = Reach.SHOW)
    public Uni<Console> create(RoutingContext request) {
        Console console = Console.from(Requests.input(request));
        return shows.require(Requests.allowedShow(request, console.showId())).chain(() -> consoles.create(console));
    }

    @GET
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<List<Console>> list(@RestQuery @Nullable String showId, RoutingContext request) {
        UUID id = Requests.allowedShow(request, Ids.parse("showId", showId));
        return shows.require(id).map(known -> directory.inShow(id));
    }

    @GET
    @Path("{id}")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Console get(@RestPath String id, RoutingContext request) {
        return directory.get(id, Requests.device(request));
    }

    @PATCH
    @Path("{id}")
    @Needs(role = Role.ADMIN, reach = Reach.SHOW)
    public Uni<Console> change(@RestPath String id, RoutingContext request) {
        Input input = Requests.input(request);
        return consoles.change(get(id, request).id(), console -> console.patched(input));
    }

    @POST
    @Path("{id}/switch-over")
    @Needs(role = Role.ADMIN, reach = Reach.SHOW)
    public Uni<List<Console>> switchOver(@RestPath String id, RoutingContext request) {
        return consoles.switchOver(get(id, request).id());
    }

    @DELETE
    @Path("{id}")
    @Needs(role = Role.ADMIN, reach = Reach.SHOW)
    public Uni<Void> delete(@RestPath String id, RoutingContext request) {
        return consoles.delete(get(id, request).id());
    }
}
