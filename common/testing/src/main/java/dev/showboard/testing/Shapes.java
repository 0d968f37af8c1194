package dev.showboard.testing;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.json.AtMost;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.Name;
import dev.showboard.common.json.Patch;
import dev.showboard.common.json.Within;
import java.lang.reflect.RecordComponent;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares a request's or an answer's type with its JSON schema, field by field, and notes each difference. */
record Shapes(boolean isRequest, List<String> differences) {
    void compare(String where, JavaType type, JsonNode given) {
        Class<?> raw = type.getRawClass();
        List<JsonNode> forms = formsOf(given);
        JsonNode schema = forms.get(0);
        if (raw == Optional.class || raw == Patch.class) {
            compare(where, type.containedType(0), given);
        } else if (raw.isSealed() && raw.isInterface()) {
            compareUnion(where, raw, forms);
        } else if (type.isCollectionLikeType() || type.isArrayType()) {
            expect(where, "array", schema);
            compare(where + "[]", type.getContentType(), schema.path("items"));
        } else if (raw.isEnum()) {
            expect(where, "string", schema);
            Set<String> values = new TreeSet<>();
            Arrays.stream(raw.getEnumConstants())
                    .forEach(value -> values.add(Json.MAPPER.valueToTree(value).asText()));
            if (schema.has("enum")) {
                same(where + " takes", values, texts(schema.get("enum")));
            }
        } else if (raw == String.class
                || raw == UUID.class
                || raw == Name.class
                || Temporal.class.isAssignableFrom(raw)) {
            expect(where, "string", schema);
        } else if (raw == boolean.class || raw == Boolean.class) {
            expect(where, "boolean", schema);
        } else if (Set.of(int.class, Integer.class, long.class, Long.class).contains(raw)) {
            expect(where, "integer", schema);
        } else if (raw.isPrimitive() || Number.class.isAssignableFrom(raw)) {
            expect(where, "number", schema);
        } else if (raw.isRecord() && !isValueType(raw)) {
            expect(where, "object", schema);
            compareRecord(where, raw, schema);
        }
    }

    private void compareUnion(String where, Class<?> union, List<JsonNode> forms) {
        same(where + " has forms:", union.getPermittedSubclasses().length, forms.size());
        for (Class<?> variant : union.getPermittedSubclasses()) {
            forms.stream()
                    .map(form -> {
                        Shapes trial = new Shapes(isRequest, new ArrayList<>());
                        trial.compareRecord(where + "(" + variant.getSimpleName() + ")", variant, form);
                        return trial.differences;
                    })
                    .min(Comparator.comparing(List::size))
                    .ifPresent(differences::addAll);
        }
    }

    private void compareRecord(String where, Class<?> type, JsonNode schema) {
        Map<String, RecordComponent> fields = fieldsOf(type);
        Set<String> described = new TreeSet<>();
        // A constant is a union's tag, or the inForce that a filter adds.
        schema.path("properties").properties().stream()
                .filter(entry -> !entry.getValue().has("const") || fields.containsKey(entry.getKey()))
                .forEach(entry -> described.add(entry.getKey()));
        // An object that is described without fields is left open on purpose.
        if (schema.has("properties")) {
            same(where + " has the fields", fields.keySet(), described);
        }
        described.retainAll(fields.keySet());
        for (String name : described) {
            RecordComponent field = requireNonNull(fields.get(name));
            compareField(
                    where + "." + name,
                    field,
                    schema.get("properties").get(name),
                    texts(schema.path("required")).contains(name));
        }
    }

    private void compareField(String where, RecordComponent field, JsonNode schema, boolean required) {
        boolean nullable = field.getAnnotatedType().isAnnotationPresent(Nullable.class);
        if (isRequest) {
            same(
                    where + " is required:",
                    !nullable && field.getType() != Optional.class && field.getType() != Patch.class,
                    required);
        } else {
            same(where + " may be null or absent:", nullable, !required || takesNull(schema));
        }
        Within range = field.getAnnotation(Within.class);
        if (range != null) {
            same(
                    where + " is at least",
                    range.min(),
                    formsOf(schema).get(0).path("minimum").asLong(range.min()));
            same(
                    where + " is at most",
                    range.max(),
                    formsOf(schema).get(0).path("maximum").asLong(range.max()));
        }
        AtMost size = field.getAnnotation(AtMost.class);
        if (size != null) {
            same(where + " has at most", size.value(), schema.path("maxItems").asInt(size.value()));
        }
        if (!field.getAccessor().isAnnotationPresent(JsonRawValue.class)) {
            compare(where, Json.MAPPER.constructType(field.getGenericType()), schema);
        }
    }

    private static Map<String, RecordComponent> fieldsOf(Class<?> type) {
        Map<String, RecordComponent> fields = new TreeMap<>();
        for (RecordComponent field : type.getRecordComponents()) {
            if (field.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                if (field.getType().isRecord()) {
                    fieldsOf(field.getType()).forEach(fields::putIfAbsent);
                }
            } else if (!field.getAccessor().isAnnotationPresent(JsonIgnore.class)) {
                fields.put(field.getName(), field);
            }
        }
        return fields;
    }

    /** One value that reads or writes itself, so that its component says nothing of its JSON. */
    private static boolean isValueType(Class<?> type) {
        return type.getRecordComponents().length == 1
                && Arrays.stream(type.getDeclaredMethods())
                        .anyMatch(method -> method.isAnnotationPresent(JsonCreator.class)
                                || method.isAnnotationPresent(JsonValue.class));
    }

    private static boolean takesNull(JsonNode schema) {
        return texts(schema.path("type")).contains("null")
                || schema.path("oneOf").valueStream().anyMatch(Shapes::takesNull);
    }

    private static List<JsonNode> formsOf(JsonNode schema) {
        JsonNode forms = schema.path("oneOf");
        return forms.isEmpty()
                ? List.of(schema)
                : forms.valueStream()
                        .filter(form -> !form.path("type").asText().equals("null"))
                        .toList();
    }

    private void expect(String where, String kind, JsonNode schema) {
        if (schema.has("type") && !texts(schema.get("type")).contains(kind)) {
            same(where + " is", kind, schema.get("type"));
        }
    }

    private void same(String what, Object inCode, Object described) {
        if (!inCode.equals(described)) {
            differences.add(what + " " + inCode + " in the code, but " + described + " in the description");
        }
    }

    private static Set<String> texts(JsonNode oneOrMany) {
        return (oneOrMany.isArray() ? oneOrMany.valueStream() : Stream.of(oneOrMany))
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
