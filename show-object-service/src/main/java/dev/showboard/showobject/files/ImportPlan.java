package dev.showboard.showobject.files;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Json;
import dev.showboard.showobject.objects.Batches;
import dev.showboard.showobject.objects.ObjectDraft;
import dev.showboard.showobject.objects.ShowObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a file would change in a show. */
final class ImportPlan {
    private static final int PREVIEW_SIZE = 100;

    private final Map<String, ShowObject> byLabel = new HashMap<>();
    private final Map<UUID, ImportedRow> rowOf = new HashMap<>();
    private final Set<UUID> created = new HashSet<>();
    private final List<ShowObject> written = new ArrayList<>();
    private final Map<UUID, ShowObject> byId;
    private long growth;

    public record Change(String change, ShowObject.View object) {}

    /** Only a dry run has the first changes and the notes. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Result(
            int created,
            int updated,
            int unchanged,
            @Nullable List<Change> preview,
            @Nullable List<String> notes) {}

    /** Takes over {@code existing}, and revises those that change. */
    ImportPlan(UUID showId, List<ShowObject> existing, Collection<ImportedRow> rows) {
        existing.forEach(object -> byLabel.put(object.label(), object));
        // All are made first, since a batch may name members that come after it.
        for (ImportedRow row : rows) {
            ShowObject object = byLabel.get(row.label());
            if (object == null) {
                ObjectDraft.New given = Input.parse(row.fields()).as(ObjectDraft.New.class);
                object = ShowObject.create(showId, given.draft());
                byLabel.put(row.label(), object);
                created.add(object.id());
                growth += object.bytes();
            }
            rowOf.put(object.id(), row);
        }
        for (ImportedRow row : rows) {
            try {
                apply(row, requireNonNull(byLabel.get(row.label())));
            } catch (Problem problem) {
                throw row.refusal(problem.detail());
            }
        }
        byId = ShowObject.byId(List.copyOf(byLabel.values()));
        byId.values().forEach(this::checkMembers);
    }

    int createdCount() {
        return created.size();
    }

    /** In bytes; negative if the show would shrink. */
    long growth() {
        return growth;
    }

    List<ShowObject> written() {
        return written;
    }

    Map<UUID, ShowObject> byId() {
        return byId;
    }

    Result counts() {
        return result(null, null);
    }

    /** Updates come first, since they are what overwrites something. */
    Result preview(List<String> notes) {
        return result(
                written.stream()
                        .sorted(Comparator.comparing(object -> created.contains(object.id())))
                        .limit(PREVIEW_SIZE)
                        .map(object -> new Change(created.contains(object.id()) ? "created" : "updated", object.view()))
                        .toList(),
                notes);
    }

    private Result result(@Nullable List<Change> preview, @Nullable List<String> notes) {
        return new Result(
                created.size(), written.size() - created.size(), rowOf.size() - written.size(), preview, notes);
    }

    private void apply(ImportedRow row, ShowObject object) {
        boolean isNew = created.contains(object.id());
        if (isNew && (row.members() == null || row.members().isEmpty())) {
            written.add(object);
            return;
        }
        ObjectNode fields = Json.read(row.fields(), ObjectNode.class);
        if (row.members() != null) {
            row.members().stream().map(this::idOf).forEach(fields.putArray("members")::add);
        }
        ObjectDraft before = object.draft();
        ObjectDraft wanted = before.with(Input.parse(Json.write(fields)).as(ObjectDraft.Change.class));
        if (!wanted.equals(before)) {
            growth -= object.bytes();
            object.revise(wanted, !wanted.command().equals(before.command()));
            growth += object.bytes();
            written.add(object);
        }
    }

    private String idOf(String label) {
        ShowObject member = byLabel.get(label);
        if (member == null) {
            throw Problem.invalid("members", "names " + label + ", which is in neither the file nor the show");
        }
        return member.id().toString();
    }

    private void checkMembers(ShowObject batch) {
        for (UUID member : batch.members()) {
            try {
                Batches.requirePlayback(member, byId.get(member));
            } catch (Problem problem) {
                ImportedRow row = rowOf.getOrDefault(batch.id(), rowOf.get(member));
                throw row == null ? problem : row.refusal(problem.detail());
            }
        }
    }
}
