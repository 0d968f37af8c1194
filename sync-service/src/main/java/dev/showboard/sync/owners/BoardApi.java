package dev.showboard.sync.owners;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.showboard.sync.files.ShowFile;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;

/** What show files need of board-service, under {@code /boards}. */
@RegisterForReflection
@Consumes(MediaType.APPLICATION_JSON)
public interface BoardApi {
    record NewBoard(UUID showId, String name) {}

    record Edit(UUID editId, List<Op> ops) {}

    record Op(String op, UUID id, @JsonUnwrapped ShowFile.Item item) {}

    record Change(int minItemSize) {}

    @GET
    List<Owners.Identified> list(@QueryParam("showId") UUID showId);

    @GET
    @Path("{id}")
    InputStream board(@PathParam("id") UUID id);

    @POST
    Owners.Identified add(NewBoard board);

    @POST
    @Path("{id}/edits")
    Response edit(@PathParam("id") UUID id, Edit edit);

    @PATCH
    @Path("{id}")
    Owners.Identified change(@PathParam("id") UUID id, Change change);

    @PUT
    @Path("{id}/viewport")
    Response setViewport(@PathParam("id") UUID id, ShowFile.Viewport viewport);
}
