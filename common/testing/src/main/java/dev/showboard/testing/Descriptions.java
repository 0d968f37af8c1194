package dev.showboard.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.json.Json;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Holds the records that a service's routes take and give equal to {@code api/openapi.yaml}. Run it in the service's folder. */
public final class Descriptions {
    private final JsonNode paths =
            OpenApi.read(java.nio.file.Path.of("../api/openapi.yaml")).get("paths");
    private final Map<String, JavaType> written = new HashMap<>();
    private final Set<String> unchecked = new HashSet<>();
    private final List<String> differences = new ArrayList<>();

    /** For a route, such as "GET /objects", that writes its answer itself. Give {@code X[].class} for a list. */
    public Descriptions answers(String route, Class<?> type) {
        written.put(route, Json.MAPPER.constructType(type));
        return this;
    }

    /** For a route whose JSON is no record. Say why where you call it. */
    public Descriptions except(String route) {
        unchecked.add(route);
        return this;
    }

    public void check(String servicePackage) {
        List<Method> routes = Architecture.classesIn(servicePackage).stream()
                .filter(type -> type.isAnnotatedWith(Path.class) && !type.isInterface())
                .flatMap(type -> Arrays.stream(type.reflect().getDeclaredMethods()))
                .filter(method -> verbOf(method).isPresent())
                .toList();
        assertThat(routes).isNotEmpty();
        routes.forEach(this::compare);
        assertThat(differences).isEmpty();
    }

    private void compare(Method method) {
        Path own = method.getAnnotation(Path.class);
        String path = (method.getDeclaringClass().getAnnotation(Path.class).value()
                        + (own == null ? "" : "/" + own.value()))
                .replaceAll("/+", "/");
        String verb = verbOf(method).orElseThrow();
        String route = verb + " " + path.replace("/api/v1", "");
        if (!path.startsWith("/api/") || unchecked.contains(route)) {
            return;
        }
        JsonNode operation = paths.properties().stream()
                .filter(entry -> withoutNames(entry.getKey()).equals(withoutNames(path)))
                .map(entry -> entry.getValue().path(verb.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(route + " is not described"));
        Optional<JavaType> body = Arrays.stream(method.getParameters())
                .map(parameter -> Json.MAPPER.constructType(parameter.getParameterizedType()))
                .map(type -> type.hasRawClass(Supplier.class) ? type.containedType(0) : type)
                .filter(JavaType::isRecordType)
                .findFirst();
        compare(route + " request", true, body, jsonOf(operation.path("requestBody")));
        operation.path("responses").properties().stream()
                .filter(response -> response.getKey().startsWith("2"))
                .forEach(response -> compare(
                        route + " answer",
                        false,
                        Optional.ofNullable(written.get(route)).or(() -> answerOf(method)),
                        jsonOf(response.getValue())));
    }

    private void compare(String where, boolean isRequest, Optional<JavaType> type, JsonNode schema) {
        if (type.isPresent() == schema.isMissingNode()) {
            differences.add(where + (type.isPresent() ? " is not described" : " is described, but is no record"));
        } else {
            type.ifPresent(found -> new Shapes(isRequest, differences).compare(where, found, schema));
        }
    }

    private static Optional<JavaType> answerOf(Method method) {
        JavaType type = Json.MAPPER.constructType(method.getGenericReturnType());
        while (Set.of("Uni", "RestResponse").contains(type.getRawClass().getSimpleName())) {
            type = type.containedTypeOrUnknown(0);
        }
        Class<?> content = (type.isCollectionLikeType() ? type.getContentType() : type).getRawClass();
        return content.isRecord() || content.isSealed() ? Optional.of(type) : Optional.empty();
    }

    private static JsonNode jsonOf(JsonNode message) {
        return message.path("content").path("application/json").path("schema");
    }

    private static Optional<String> verbOf(Method method) {
        return Arrays.stream(method.getAnnotations())
                .flatMap(mark -> Stream.ofNullable(mark.annotationType().getAnnotation(HttpMethod.class)))
                .map(HttpMethod::value)
                .findFirst();
    }

    private static String withoutNames(String path) {
        return path.replaceAll("\\{[^}]*}", "{}");
    }
}
