package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.inforce.InForceAnswers;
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
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A write is always in force: only this service knows consoles, and it answers once memory and snapshot have it. */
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
    @ResponseHeader(name = InForceAnswers.HEADER, value = "true")
    public Uni<ConsoleView> create(NewConsole body, RoutingContext request) {
        Console console = body.toConsole(Requests.input(request));
        return shows.require(Requests.allowedShow(request, console.showId()))
                .chain(() -> consoles.create(console, Boolean.TRUE.equals(body.fromFile())))
                .map(ConsoleView::of);
    }

    @GET
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<List<ConsoleView>> list(@RestQuery @Nullable String showId, RoutingContext request) {
        UUID id = Requests.allowedShow(request, Ids.parse("showId", showId));
        return shows.require(id).map(known -> ConsoleView.of(directory.inShow(id)));
    }

    @GET
    @Path("{id}")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public ConsoleView get(@RestPath String id, RoutingContext request) {
        return ConsoleView.of(find(id, request));
    }

    @PATCH
    @Path("{id}")
    @Needs(role = Role.ADMIN, reach = Reach.SHOW)
    @ResponseHeader(name = InForceAnswers.HEADER, value = "true")
    public Uni<ConsoleView> change(@RestPath String id, Supplier<ConsolePatch> body, RoutingContext request) {
        Input settings = Requests.input(request);
        return consoles.change(find(id, request).id(), console -> body.get().applyTo(console, settings))
                .map(ConsoleView::of);
    }

    @POST
    @Path("{id}/switch-over")
    @Needs(role = Role.ADMIN, reach = Reach.SHOW)
    @ResponseHeader(name = InForceAnswers.HEADER, value = "true")
    public Uni<List<ConsoleView>> switchOver(@RestPath String id, RoutingContext request) {
        return consoles.switchOver(find(id, request).id()).map(ConsoleView::of);
    }

    @DELETE
    @Path("{id}")
    @Needs(role = Role.ADMIN, reach = Reach.SHOW)
    @ResponseHeader(name = InForceAnswers.HEADER, value = "true")
    public Uni<Void> delete(@RestPath String id, RoutingContext request) {
        return consoles.delete(find(id, request).id());
    }

    private Console find(String id, RoutingContext request) {
        return directory.get(id, Requests.device(request));
    }
}
