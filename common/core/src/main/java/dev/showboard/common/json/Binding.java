package dev.showboard.common.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.TreeTraversingParser;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.showboard.common.errors.Problem;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Has Jackson bind what a client sends to records. Nothing is coerced, and each complaint names its field.
 *
 * <p>A component is required, unless it is {@code @Nullable} (absent or null), an {@link Optional} (absent, but never
 * null) or a {@link Patch}. One that is {@link JsonUnwrapped} takes its fields from the same object. A value type reads
 * itself in a {@code @JsonCreator} that takes a {@link Field}. A rule across components belongs in the record's
 * constructor, which throws {@link Problem#invalid}.
 */
final class Binding {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .annotationIntrospector(new Components())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Binding() {}

    static <T> T bind(Field field, Class<T> type) {
        try (Cursor cursor = new Cursor(field)) {
            T bound = MAPPER.readValue(cursor, type);
            if (bound == null) {
                throw notAnObject(field);
            }
            return bound;
        } catch (IOException e) {
            if (e.getCause() instanceof Problem problem) {
                throw field.value().isObject() ? problem.inside(field.path()) : problem;
            }
            throw field.value().isObject() ? new IllegalStateException("Cannot bind " + type, e) : notAnObject(field);
        }
    }

    private static Problem notAnObject(Field field) {
        return field.invalid("must be an object");
    }

    private static final class Cursor extends TreeTraversingParser {
        private final Field whole;

        Cursor(Field whole) {
            super(whole.value());
            this.whole = whole;
        }

        Field take() throws IOException {
            Field field = new Field(pathOf(currentName()), whole.value().get(currentName()));
            skipChildren();
            return field;
        }

        String pathOf(String name) {
            return whole.path().isEmpty() ? name : whole.path() + "." + name;
        }
    }

    private static final class Components extends JacksonAnnotationIntrospector {
        // Jackson's own unwrapping would replay the tokens without their paths.
        @Override
        public @Nullable NameTransformer findUnwrappingNameTransformer(AnnotatedMember member) {
            return null;
        }

        @Override
        public @Nullable Object findDeserializer(Annotated member) {
            if (!(member instanceof AnnotatedParameter parameter)) {
                return null;
            }
            return parameter.getRawType() == Field.class
                    ? new WholeValue()
                    : new Component(
                            parameter.getDeclaringClass().getRecordComponents()[parameter.getIndex()],
                            parameter.getType());
        }
    }

    private static final class WholeValue extends JsonDeserializer<Field> {
        @Override
        public Field deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return ((Cursor) parser.skipChildren()).whole;
        }
    }

    private static final class Component extends JsonDeserializer<Object> {
        private final String name;
        private final JavaType type;
        private final boolean nullable;
        private final boolean unwrapped;
        private final @Nullable Within range;
        private final @Nullable AtMost size;

        Component(RecordComponent component, JavaType type) {
            this.name = component.getName();
            this.type = type;
            this.nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            this.unwrapped = component.getAccessor().isAnnotationPresent(JsonUnwrapped.class);
            this.range = component.getAnnotation(Within.class);
            this.size = component.getAnnotation(AtMost.class);
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            Field field = ((Cursor) parser).take();
            return read(unwrapped ? ((Cursor) parser).whole : field, type);
        }

        @Override
        public @Nullable Object getNullValue(DeserializationContext context) {
            if (unwrapped) {
                return read(((Cursor) context.getParser()).whole, type);
            }
            if (type.hasRawClass(Patch.class)) {
                return Patch.to(null);
            }
            if (nullable) {
                return null;
            }
            throw Problem.invalid(((Cursor) context.getParser()).pathOf(name), "is required");
        }

        @Override
        public @Nullable Object getAbsentValue(DeserializationContext context) {
            if (type.hasRawClass(Optional.class)) {
                return Optional.empty();
            }
            return type.hasRawClass(Patch.class) ? Patch.absent() : getNullValue(context);
        }

        @SuppressWarnings({"unchecked", "rawtypes"})
        private Object read(Field field, JavaType wanted) {
            Class<?> raw = wanted.getRawClass();
            if (raw == Optional.class || raw == Patch.class) {
                Object value = read(field, wanted.containedType(0));
                return raw == Optional.class ? Optional.of(value) : Patch.to(value);
            } else if (raw == List.class) {
                return field.list(size == null ? Integer.MAX_VALUE : size.value()).stream()
                        .map(element -> read(element, wanted.getContentType()))
                        .toList();
            } else if (raw == String.class) {
                return field.text();
            } else if (raw == boolean.class || raw == Boolean.class) {
                return field.bool();
            } else if (raw == int.class || raw == Integer.class) {
                return field.whole(Math.toIntExact(range().min()), Math.toIntExact(range().max()));
            } else if (raw == long.class || raw == Long.class) {
                return field.wholeLong(range().min(), range().max());
            } else if (raw == double.class || raw == Double.class) {
                return field.decimal((double) range().min(), (double) range().max());
            } else if (raw == BigDecimal.class) {
                return field.decimal();
            } else if (raw == UUID.class) {
                return field.id();
            } else if (raw.isEnum()) {
                return field.oneOf((Class) raw);
            }
            return raw == Field.class ? field : bind(field, raw);
        }

        private Within range() {
            return requireNonNull(range, () -> name + " needs @Within");
        }
    }
}
