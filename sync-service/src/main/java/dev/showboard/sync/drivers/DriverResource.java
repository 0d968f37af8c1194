package dev.showboard.sync.drivers;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.drivers.Description;
import dev.showboard.common.drivers.Driver;
import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.http.Needs;
import io.smallrye.common.annotation.NonBlocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;

/** Tells the client what each kind of console supports. It comes from here, so that whoever has the page has this too. */
@Path("/api/v1/drivers")
@NonBlocking
public class DriverResource {
    @GET
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public List<Description> list() {
        return Drivers.ALL.stream().map(Driver::description).toList();
    }
}
