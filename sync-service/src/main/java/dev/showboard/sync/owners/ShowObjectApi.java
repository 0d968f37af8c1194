package dev.showboard.sync.owners;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.showboard.sync.files.ShowFile;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What show files need of show-object-service. */
@RegisterForReflection
@Consumes(MediaType.APPLICATION_JSON)
public interface ShowObjectApi {
    /** Without an id it makes a hidden show; with one it renews that show's lease. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Draft(@Nullable UUID id) {}

    record Batch(UUID showId, List<ShowFile.ShowObject> objects) {}

    record Added(List<String> ids) {}

    @GET
    @Path("shows/{id}")
    ShowFile.Show show(@PathParam("id") UUID id);

    @GET
    @Path("objects")
    InputStream objects(@QueryParam("showId") UUID showId);

    @POST
    @Path("shows/drafts")
    Owners.Identified draft(Draft draft);

    @POST
    @Path("objects/batch")
    Added add(Batch batch);

    @POST
    @Path("shows/{id}/reveal")
    Response reveal(@PathParam("id") UUID id, ShowFile.Show show);

    @DELETE
    @Path("shows/{id}")
    Response delete(@PathParam("id") UUID id);
}
