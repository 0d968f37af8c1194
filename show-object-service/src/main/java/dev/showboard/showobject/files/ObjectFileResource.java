package dev.showboard.showobject.objects;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.answers.Spools;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.http.Body;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.inforce.InForce;
import dev.showboard.common.inforce.InForceAnswers;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Queries;
import dev.showboard.common.limits.Holder;
import dev.showboard.common.text.Csv;
import dev.showboard.common.text.Downloads;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/objects")
public class ObjectFileResource {
    private static final int MAX_BATCH = 1_000;

    private final ObjectImports imports;
    private final ObjectLists lists;
    private final Spools spools;

    @RegisterForReflection
    public record Added(List<UUID> ids) {}

    ObjectFileResource(ObjectImports imports, ObjectLists lists, Spools spools) {
        this.imports = imports;
        this.lists = lists;
        this.spools = spools;
    }

    @POST
    @Path("import")
    @Needs(role = Role.EDITOR, reach = Reach.SHOW)
    @InForce
    public Uni<ImportPlan.Result> importFile(
            @RestQuery @Nullable String showId,
            @RestQuery @Nullable String dryRun,
            @RestQuery @Nullable String cues,
            RoutingContext request) {
        UUID id = Requests.allowedShow(request, Ids.parse("showId", showId));
        boolean withCues = Queries.flag("cues", cues);
        boolean isDryRun = Queries.flag("dryRun", dryRun);
        if (isDryRun) {
            InForceAnswers.waive(request);
        }
        Body file = Requests.body(request);
        return imports.run(Requests.device(request).id(), id, () -> ObjectTable.read(file.bytes(), withCues), isDryRun);
    }

    @GET
    @Path("export")
    @Needs(role = Role.VIEWER, reach = Reach.SHOW)
    public Uni<Void> export(@RestQuery @Nullable String showId, RoutingContext request) {
        UUID id = Requests.allowedShow(request, Ids.parse("showId", showId));
        Holder caller = Requests.holder(request);
        return spools.answer(
                request.request(),
                caller,
                Csv.MEDIA_TYPE,
                spool -> lists.asCsv(caller.deviceId(), id, spool)
                        .invoke(show -> request.response()
                                .putHeader("Content-Disposition", Downloads.attachment(show.name(), " objects.csv"))));
    }

    @POST
    @Path("batch")
    @ResponseStatus(201)
    public Uni<Added> addToDraft(RoutingContext request) {
        Input input = Requests.input(request);
        UUID showId = input.required("showId").id();
        return imports.addToDraft(
                        showId,
                        input.required("objects").list(MAX_BATCH).stream()
                                .map(Field::object)
                                .map(ObjectFileResource::draft)
                                .toList())
                .map(Added::new);
    }

    private static ObjectDraft draft(Input object) {
        String which = object.required("type").name() + " "
                + object.optional("number")
                        .filter(number -> !number.isNumber())
                        .map(Field::name)
                        .orElse("");
        try {
            return ObjectDraft.from(object);
        } catch (Problem problem) {
            throw problem.code().because("In " + which.strip() + ", " + problem.detail());
        }
    }
}
