package dev.showboard.sync.files;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.events.ShowObjectChanged;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets a field that is added to objects travel through show files without being named here. It is one that
 * {@link ShowObjectChanged} has and {@link ShowFile.ShowObject} lacks, and show-object-service alone judges its value.
 */
record LaterFields(List<String> names) {
    static final LaterFields OF_OBJECTS = of(ShowObjectChanged.class);

    static LaterFields of(Class<? extends Record> event) {
        List<String> names = new ArrayList<>(namesIn(event));
        names.removeAll(namesIn(ShowFile.ShowObject.class));
        // These say where an object is stored and how often it changed, which a copy does not share.
        names.removeAll(List.of("showId", "objectId", "version", "commandVersion"));
        return new LaterFields(List.copyOf(names));
    }

    /** In the event's order and without empty values, so that equal shows give equal files. */
    Map<String, JsonNode> pick(Function<String, @Nullable JsonNode> fields) {
        Map<String, JsonNode> picked = new LinkedHashMap<>();
        for (String name : names) {
            JsonNode value = fields.apply(name);
            if (value != null && !Set.of("null", "\"\"", "[]").contains(value.toString())) {
                picked.put(name, value);
            }
        }
        return picked.isEmpty() ? Map.of() : picked;
    }

    private static List<String> namesIn(Class<? extends Record> type) {
        return Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }
}
