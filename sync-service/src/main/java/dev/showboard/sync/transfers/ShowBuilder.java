package dev.showboard.sync.transfers;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.async.Chunks;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Json;
import dev.showboard.common.limits.Limit;
import dev.showboard.sync.files.ShowFile;
import dev.showboard.sync.peers.InternalUrl;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Builds one hidden show through its owners' APIs and reveals it last. On any failure the show is deleted. */
final class ShowBuilder {
    private static final Logger LOG = Logger.getLogger(ShowBuilder.class);
    // At most 1,000 objects, and few enough of the largest to fit one request.
    private static final int BYTES_PER_CALL = 1 << 18;
    private static final int ITEMS_PER_EDIT = 5_000;
    private static final Duration RENEW_AFTER = Duration.ofSeconds(10);

    private final Owners owners;
    private final ShowFile file;
    private final String showId;
    private final Duration patience;
    private final Map<String, String> consoleIds = new HashMap<>();
    private final Map<String, String> objectIds = new HashMap<>();
    // An owner's word covers all that it wrote before, so only the latest counts.
    private final Map<InternalUrl, Boolean> inForce = new EnumMap<>(InternalUrl.class);
    private long renewedAt = System.nanoTime();
    private String building = "The show";

    record Built(UUID id, boolean inForce) {}

    private ShowBuilder(Owners owners, ShowFile file) {
        this.owners = owners;
        this.file = file;
        this.showId = idOf(owners.call("POST", "/shows/drafts", "{}", JsonNode.class));
        // The other services hear of the objects through Kafka, which takes longer the more there are.
        this.patience = Duration.ofSeconds(20).plusMillis(file.objects().size());
    }

    static Built build(Owners owners, ShowFile file, String name) {
        requireWithinLimits(file);
        ShowBuilder builder = new ShowBuilder(owners, file);
        try {
            builder.addConsoles();
            builder.addObjects();
            file.boards().forEach(builder::addBoard);
            builder.inForce.put(
                    InternalUrl.OBJECTS,
                    builder.answerTo("POST", "/shows/" + builder.showId + "/reveal", Map.of("name", name))
                            .inForce());
            return new Built(UUID.fromString(builder.showId), !builder.inForce.containsValue(false));
        } catch (Problem problem) {
            builder.discard();
            throw problem.code() == ErrorCode.UNAVAILABLE || problem.code() == ErrorCode.NOT_FOUND
                    ? Owners.unavailable()
                    : ShowFile.unreadable(builder.building + ": " + problem.detail());
        }
    }

    // The owners would refuse it too, but only after it had taken a whole show's share for a minute.
    private static void requireWithinLimits(ShowFile file) {
        try {
            Limit.OBJECT_BYTES.requireForShow(
                    file.objects().stream()
                            .mapToLong(ShowFile.ShowObject::bytes)
                            .sum(),
                    0);
            Limit.BOARDS.requireForShow(file.boards().size(), 0);
            Limit.TILES.requireForShow(
                    file.boards().stream()
                            .mapToLong(board -> board.items().size())
                            .sum(),
                    0);
        } catch (Problem problem) {
            throw ShowFile.unreadable(problem.detail());
        }
    }

    private void addConsoles() {
        consoleIds.put(ShowFile.DELETED_CONSOLE, UUID.randomUUID().toString());
        file.consoles().stream()
                .sorted(Comparator.comparing(console -> console.backupFor() != null))
                .forEachOrdered(console -> {
                    building = "Console “" + console.name() + "”";
                    ObjectNode body = Json.MAPPER.valueToTree(console.withIds("", consoleIds.get(console.backupFor())));
                    consoleIds.put(
                            console.id(),
                            idOf(patiently(
                                    "POST",
                                    "/consoles",
                                    body.put("showId", showId)
                                            .put("enabled", false)
                                            .put("fromFile", true))));
                });
        // A call that was repeated after its answer was lost has made its console twice.
        if (!file.consoles().isEmpty()
                && owners.get("/consoles?showId=" + showId, JsonNode.class).size()
                        != file.consoles().size()) {
            throw Owners.unavailable();
        }
    }

    private void addObjects() {
        building = "An object";
        Map<Boolean, List<ShowFile.ShowObject>> byHavingMembers = file.objects().stream()
                .collect(Collectors.partitioningBy(object -> !object.members().isEmpty()));
        for (boolean hasMembers : List.of(false, true)) {
            for (List<ShowFile.ShowObject> chunk : Chunks.byWeight(
                    requireNonNull(byHavingMembers.get(hasMembers)), BYTES_PER_CALL, ShowFile.ShowObject::bytes)) {
                List<ShowFile.ShowObject> objects = chunk.stream()
                        .map(object ->
                                object.withIds(object.id(), this::objectId, id -> requireNonNull(consoleIds.get(id))))
                        .toList();
                JsonNode ids = once("POST", "/objects/batch", Map.of("showId", showId, "objects", objects))
                        .path("ids");
                for (int i = 0; i < chunk.size(); i++) {
                    objectIds.put(chunk.get(i).id(), ids.path(i).asText());
                }
            }
        }
    }

    private void addBoard(ShowFile.Board board) {
        building = "Board “" + board.name() + "”";
        String path = "/boards/" + idOf(patiently("POST", "/boards", Map.of("showId", showId, "name", board.name())));
        for (List<ShowFile.Item> chunk : Chunks.of(board.items(), ITEMS_PER_EDIT)) {
            Map<String, Object> edit = Map.of(
                    "editId",
                    UUID.randomUUID(),
                    "ops",
                    chunk.stream().map(this::addOp).toList());
            inForce.put(
                    InternalUrl.BOARDS,
                    Owners.patiently(patience, () -> answerTo("POST", path + "/edits", edit))
                            .inForce());
        }
        // Last, because a board may have tiles from before its minimum was raised.
        if (board.minItemSize() > 1) {
            patiently("PATCH", path, Map.of("minItemSize", board.minItemSize()));
        }
        if (board.viewport() != null) {
            patiently("PUT", path + "/viewport", board.viewport());
        }
    }

    private ObjectNode addOp(ShowFile.Item item) {
        ObjectNode op = Json.MAPPER.valueToTree(item.showing(objectId(item.objectId())));
        return op.put("op", "add").put("id", UUID.randomUUID().toString());
    }

    private String objectId(String idInFile) {
        return requireNonNull(objectIds.get(idInFile));
    }

    private JsonNode patiently(String method, String path, Object body) {
        return Owners.patiently(patience, () -> once(method, path, body));
    }

    private JsonNode once(String method, String path, Object body) {
        return answerTo(method, path, body).body();
    }

    private Owners.Answer<JsonNode> answerTo(String method, String path, Object body) {
        if (System.nanoTime() - renewedAt > RENEW_AFTER.toNanos()) {
            owners.call("POST", "/shows/drafts", Json.write(Map.of("id", showId)), JsonNode.class);
            renewedAt = System.nanoTime();
        }
        return owners.send(method, path, Json.write(body), JsonNode.class);
    }

    private void discard() {
        try {
            owners.call("DELETE", "/shows/" + showId, "", JsonNode.class);
        } catch (Problem problem) {
            LOG.infof("The unfinished show %s is left to be cleared when its lease ends: %s", showId, problem.detail());
        }
    }

    private static String idOf(JsonNode made) {
        return made.path("id").asText();
    }
}
