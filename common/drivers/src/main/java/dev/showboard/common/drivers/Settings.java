package dev.showboard.common.drivers;

import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The values of a console's {@link Setting}s, by field. Only their driver knows what they mean. */
public record Settings(Map<String, @Nullable Object> values) {
    public static final Settings NONE = new Settings(Map.of());

    public Settings {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public static Settings of(Setting setting, Object value) {
        return new Settings(Map.of(setting.field(), value));
    }

    /** Those of a new or a stored console: what the input does not name is as it starts. */
    public static Settings from(Driver driver, Input input) {
        return NONE.with(Drivers.settingsOf(driver), input, Input::optional);
    }

    /** Changes only what the input names. */
    public Settings patched(Driver driver, Input input) {
        return with(Drivers.settingsOf(driver), input, Input::change);
    }

    public @Nullable Object get(Setting setting) {
        return values.getOrDefault(setting.field(), setting.initial());
    }

    /** These, and the fallback's where these have no value. */
    public Settings orElse(Settings fallback) {
        if (fallback.values.isEmpty()) {
            return this;
        }
        Map<String, @Nullable Object> merged = new LinkedHashMap<>(values);
        fallback.values.forEach(merged::putIfAbsent);
        return new Settings(merged);
    }

    Settings with(List<Setting> known, Input input, BiFunction<Input, String, Optional<Field>> fields) {
        Map<String, @Nullable Object> changed = new LinkedHashMap<>();
        for (Setting setting : known) {
            boolean cleared = setting.initial() == null
                    && input.has(setting.field())
                    && input.optional(setting.field()).isEmpty();
            changed.put(
                    setting.field(),
                    cleared
                            ? null
                            : fields.apply(input, setting.field())
                                    .map(setting::read)
                                    .orElse(get(setting)));
        }
        return new Settings(changed);
    }
}
