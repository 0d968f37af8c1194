package dev.showboard.sync.documents;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.http.Needs;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.IOException;
import java.io.InputStream;

/** The API's own descriptions, which the web build bundles from the files under {@code api}. */
// Not "/api/v1": a class there would hide the routes under it that other classes at "/" declare.
@Path("/")
@Produces("application/json")
@Blocking
public class DocumentResource {
    @GET
    @Path("api/v1/openapi.json")
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public byte[] openApi() throws IOException {
        return read("openapi.json");
    }

    @GET
    @Path("api/v1/asyncapi.json")
    @Needs(role = Role.VIEWER, reach = Reach.BOARDS)
    public byte[] asyncApi() throws IOException {
        return read("asyncapi.json");
    }

    private static byte[] read(String name) throws IOException {
        try (InputStream file = Thread.currentThread()
                .getContextClassLoader()
                .getResourceAsStream("META-INF/resources/documents/" + name)) {
            if (file == null) {
                throw ErrorCode.NOT_FOUND.because("This build has no " + name + ". Build the web client first.");
            }
            return file.readAllBytes();
        }
    }
}
