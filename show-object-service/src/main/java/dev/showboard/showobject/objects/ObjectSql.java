package dev.showboard.showobject.objects;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.showboard.common.async.Chunks;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.json.Json;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Writes objects in sets, so that a thousand cost one statement. */
final class ObjectRows {
    private static final int ROWS_PER_STATEMENT = 2_000;
    private static final String UPSERT = """
            insert into objects select * from json_populate_recordset(cast(null as objects), cast(cast(?1 as text) as json))
            on conflict (id) do update
            set name = excluded.name, color = excluded.color, outlined = excluded.outlined, master = excluded.master,
                members = excluded.members, messages = excluded.messages, console_ids = excluded.console_ids,
                version = excluded.version, command_version = excluded.command_version""";

    private ObjectRows() {}

    /** Adds the new ones and replaces the rest, whose types and numbers must be unchanged. */
    static Uni<Void> write(Transaction tx, List<ShowObject> objects) {
        return Steps.inOrder(
                Chunks.of(objects, ROWS_PER_STATEMENT),
                chunk -> tx.execute(
                        UPSERT, Json.write(chunk.stream().map(ObjectRows::row).toList())));
    }

    private static ObjectNode row(ShowObject object) {
        return Json.object()
                .put("id", object.id.toString())
                .put("show_id", object.showId.toString())
                .put("type", object.type.name())
                .put("number", object.number)
                .put("cue", object.cue)
                .put("name", object.name)
                .put("color", object.color)
                .put("outlined", object.outlined)
                .put("master", object.master)
                .put("members", Transaction.array(List.of(object.members)))
                .put("messages", object.messages)
                .put("console_ids", Transaction.array(List.of(object.consoleIds)))
                .put("version", object.version)
                .put("command_version", object.commandVersion);
    }
}
