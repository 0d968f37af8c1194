package dev.showboard.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.showboard.common.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The API's description, with every {@code $ref} followed and every {@code allOf} merged. */
final class OpenApi {
    private final Map<Path, JsonNode> files = new HashMap<>();

    private OpenApi() {}

    static JsonNode read(Path file) {
        OpenApi reader = new OpenApi();
        return reader.expand(reader.load(file), file);
    }

    private JsonNode expand(JsonNode node, Path file) {
        if (node.has("$ref")) {
            String[] target = node.get("$ref").asText().split("#", 2);
            Path other =
                    target[0].isEmpty() ? file : file.resolveSibling(target[0]).normalize();
            return expand(load(other).requiredAt(target[1]), other);
        }
        if (node.isArray()) {
            ArrayNode list = Json.MAPPER.createArrayNode();
            node.forEach(element -> list.add(expand(element, file)));
            return list;
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode expanded = Json.object();
        node.properties().forEach(entry -> expanded.set(entry.getKey(), expand(entry.getValue(), file)));
        for (JsonNode part : expanded.path("allOf")) {
            part.properties().forEach(entry -> {
                switch (entry.getKey()) {
                    case "properties" ->
                        expanded.withObjectProperty("properties").setAll((ObjectNode) entry.getValue());
                    case "required" -> expanded.withArrayProperty("required").addAll((ArrayNode) entry.getValue());
                    default -> expanded.putIfAbsent(entry.getKey(), entry.getValue());
                }
            });
        }
        return expanded.without("allOf");
    }

    private JsonNode load(Path file) {
        return files.computeIfAbsent(file, first -> {
            try {
                return new YAMLMapper().readTree(file.toFile());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
