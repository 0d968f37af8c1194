package dev.showboard.common.http;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.json.Name;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("/api/v1/echo")
public class EchoResource {
    public record Words(Name name) {}

    @POST
    @Needs(role = Role.EDITOR, reach = Reach.SHOW)
    public Uni<Words> echo(Words body) {
        return Uni.createFrom().item(body);
    }
}
