package dev.showboard.showobject.objects;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.showboard.common.async.Chunks;
import dev.showboard.common.async.Steps;
import dev.showboard.common.database.Transaction;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.Json;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** SQL, so that a thousand objects are written in one statement, and a show is cut into pages by a window function. */
final class ObjectSql {
    private static final int ROWS_PER_STATEMENT = 2_000;
    // Names each field as Hibernate names its column, so a new field needs no change here.
    private static final ObjectMapper ROWS = JsonMapper.builder()
            .visibility(PropertyAccessor.FIELD, Visibility.ANY)
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();
    private static final String UPSERT = """
            insert into objects (%1$s)
            select %1$s from json_populate_recordset(cast(null as objects), cast(cast(?1 as text) as json))
            on conflict (id) do update set (%1$s) = (%2$s)""";
    private static final String PAGES = """
            select array_to_string(array_agg(id), ' ') from (
                select id, sum(400 + octet_length(name) + octet_length(messages) + 120 * (cardinality(members) + cardinality(console_ids)))
                    over (order by array_position(cast(?2 as text[]), type), number, cue nulls first) / 1000000 as page
                from objects where show_id = ?1
            ) numbered group by page order by page""";

    private ObjectSql() {}

    /** Adds the new ones and replaces the rest. */
    static Uni<Void> write(Transaction tx, List<ShowObject> objects) {
        return Steps.inOrder(Chunks.of(objects, ROWS_PER_STATEMENT), chunk -> {
            JsonNode rows = ROWS.valueToTree(chunk);
            String columns = rows.get(0).propertyStream().map(Map.Entry::getKey).collect(Collectors.joining(", "));
            return tx.sql()
                    .execute(UPSERT.formatted(columns, columns.replaceAll("\\w+", "excluded.$0")), Json.write(rows));
        });
    }

    /** The ids on each page of about a megabyte, with spaces between them. Pages are in the order of a list. */
    static Uni<List<String>> pagesOf(Transaction tx, UUID showId) {
        String[] types = Stream.of(ObjectType.values()).map(Enum::name).toArray(String[]::new);
        return tx.sql().list(String.class, PAGES, showId, types);
    }
}
