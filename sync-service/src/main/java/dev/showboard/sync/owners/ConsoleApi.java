package dev.showboard.sync.owners;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.sync.files.ShowFile;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;

/** What show files need of trigger-service, under {@code /consoles}. */
@RegisterForReflection
@Consumes(MediaType.APPLICATION_JSON)
public interface ConsoleApi {
    record NewConsole(UUID showId, @JsonUnwrapped ShowFile.Console console, boolean enabled, boolean fromFile) {}

    /** As trees, since each driver adds fields of its own. */
    @GET
    List<JsonNode> list(@QueryParam("showId") UUID showId);

    @POST
    Owners.Identified add(NewConsole console);
}
