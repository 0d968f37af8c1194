package dev.showboard.showobject.objects;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.AtMost;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;

/** For sync-service, which fills a draft from a show file. */
@Path("/api/v1/objects/batch")
public class DraftObjectResource {
    private final ShowObjects objects;

    public record NewObjects(UUID showId, @AtMost(1_000) List<Entry> objects) {}

    /** A complaint names the object, since its place in the request is not its place in the file. */
    public record Entry(ObjectDraft draft) {
        @JsonCreator
        static Entry from(Field field) {
            Input given = field.object();
            Optional<Field> numberText = given.optional("number").filter(number -> !number.isNumber());
            String which = given.required("type").name() + " "
                    + numberText.map(Field::name).orElse("");
            try {
                return new Entry(field.as(ObjectDraft.New.class).draft());
            } catch (Problem problem) {
                throw problem.code().because("In " + which.strip() + ", " + problem.detail());
            }
        }
    }

    public record Added(List<UUID> ids) {}

    DraftObjectResource(ShowObjects objects) {
        this.objects = objects;
    }

    @POST
    @ResponseStatus(201)
    public Uni<Added> add(NewObjects body) {
        List<ObjectDraft> drafts = body.objects().stream().map(Entry::draft).toList();
        return objects.addToDraft(body.showId(), drafts).map(Added::new);
    }
}
