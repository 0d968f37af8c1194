package dev.showboard.showobject.files;

import dev.showboard.common.access.Reach;
import dev.showboard.common.access.Role;
import dev.showboard.common.answers.Spool;
import dev.showboard.common.answers.Spools;
import dev.showboard.common.async.Steps;
import dev.showboard.common.http.Body;
import dev.showboard.common.http.Needs;
import dev.showboard.common.http.Requests;
import dev.showboard.common.inforce.InForce;
import dev.showboard.common.inforce.InForceAnswers;
import dev.showboard.common.json.Ids;
import dev.showboard.common.json.Queries;
import dev.showboard.common.limits.Holder;
import dev.showboard.common.text.Csv;
import dev.showboard.common.text.Downloads;
import dev.showboard.showobject.objects.ObjectLists;
import dev.showboard.showobject.objects.ObjectPages;
import dev.showboard.showobject.objects.ShowObject;
import dev.showboard.showobject.shows.Show;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/objects")
public class ObjectFileResource {
    private final ObjectImports imports;
    private final ObjectLists lists;
    private final Spools spools;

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
        Function<Spool, Uni<?>> fill = spool -> writeCsv(caller.deviceId(), id, spool)
                .map(show -> Downloads.attachment(show.name(), " objects.csv"))
                .invoke(attachment -> request.response().putHeader("Content-Disposition", attachment));
        return spools.answer(request.request(), caller, Csv.MEDIA_TYPE, fill);
    }

    private Uni<Show> writeCsv(UUID deviceId, UUID showId, Spool spool) {
        spool.write(Csv.BYTE_ORDER_MARK + Column.csvRow(Column::field));
        return lists.read(
                deviceId,
                showId,
                (tx, page) -> ObjectPages.membersOf(tx, page)
                        .chain(members -> Steps.offTheLoop(() -> {
                            page.stream()
                                    .map(ShowObject::view)
                                    .forEach(object ->
                                            spool.write(Column.csvRow(column -> column.write(object, members))));
                            return page;
                        })));
    }
}
