package dev.showboard.sync.files;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.OwnMessage;
import dev.showboard.common.json.Json;
import dev.showboard.common.limits.Weights;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A whole show. Its ids are any text, and mean something only inside the file. Whether a console is enabled is left
 * out: that belongs to a venue.
 */
@RegisterForReflection
public record ShowFile(
        String format, int version, Show show, List<Console> consoles, List<ShowObject> objects, List<Board> boards) {
    public static final String FORMAT = "showboard-show";
    public static final int VERSION = 1;
    /** Stands for a deleted console. Without it, an object that was aimed only there would go to every console. */
    public static final String DELETED_CONSOLE = "deleted";

    public record Show(String name) {}

    /** Its driver's settings stand among the other fields. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Console(
            String id,
            String name,
            @Nullable String driver,
            @Nullable String host,
            @Nullable Integer port,
            @Nullable String transport,
            @Nullable Integer listenPort,
            boolean virtual,
            @Nullable String backupFor,
            boolean aimedOnly,
            @JsonAnyGetter Map<String, Object> settings) {
        /** A simulator's address is chosen by the installation that runs it. */
        public Console withIds(String newId, @Nullable String newBackupFor) {
            return new Console(
                    newId,
                    name,
                    driver,
                    virtual ? null : host,
                    virtual ? null : port,
                    transport,
                    listenPort,
                    virtual,
                    newBackupFor,
                    aimedOnly,
                    settings);
        }
    }

    /** It names the fields of the first release. One that is added later needs no change here: see {@link LaterFields}. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record ShowObject(
            String id,
            String type,
            String number,
            @Nullable String cue,
            String name,
            String color,
            boolean outlined,
            @Nullable Integer master,
            List<String> members,
            @Nullable Messages messages,
            List<String> consoleIds,
            @JsonAnyGetter @JsonAnySetter Map<String, JsonNode> laterFields) {
        public ShowObject {
            messages = messages == null || messages.bytes == 0 ? null : messages;
            laterFields = LaterFields.OF_OBJECTS.pick(laterFields::get);
        }

        /** What it will count for against the limit on the size of objects. */
        public long bytes() {
            return Weights.ofObject(name, members.size(), consoleIds.size()) + (messages == null ? 0 : messages.bytes);
        }

        public String label() {
            return type + " " + number + (cue == null ? "" : " cue " + cue);
        }

        public ShowObject withIds(String newId, UnaryOperator<String> member, UnaryOperator<String> console) {
            return new ShowObject(
                    newId,
                    type,
                    number,
                    cue,
                    name,
                    color,
                    outlined,
                    master,
                    members.stream().map(member).toList(),
                    messages,
                    consoleIds.stream().map(console).distinct().toList(),
                    laterFields);
        }
    }

    /** An object's own messages, kept as their JSON, which is a fraction of their size as objects. */
    public record Messages(@JsonValue @JsonRawValue String json, long bytes) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Messages of(List<OwnMessage> messages) {
            return new Messages(Json.write(messages), Weights.ofMessages(messages));
        }
    }

    public record Board(
            String name, int minItemSize, @Nullable Viewport viewport, List<Item> items) {}

    public record Viewport(double panX, double panY, double zoom) {}

    public record Item(
            String objectId, int x, int y, int width, int height, Action action, boolean toggle, boolean confirm) {
        public Item showing(String newObjectId) {
            return new Item(newObjectId, x, y, width, height, action, toggle, confirm);
        }
    }

    public static Problem unreadable(String cause) {
        return ErrorCode.UNREADABLE_FILE.because(cause + " No show was made.");
    }
}
