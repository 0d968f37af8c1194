package dev.showboard.common.drivers;

import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** The drivers that {@code META-INF/services} lists, so that this package depends on none of them. */
public final class Drivers {
    public static final List<Driver> ALL = ServiceLoader.load(Driver.class, Driver.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    /** The driver of a console that names none, and of every object without messages of its own. */
    public static final Driver DEFAULT = ALL.get(0);

    private Drivers() {}

    public static Driver named(String id) {
        for (Driver driver : ALL) {
            if (driver.description().id().equals(id)) {
                return driver;
            }
        }
        List<String> ids = ALL.stream().map(each -> each.description().id()).toList();
        throw Problem.invalid("driver", "must be one of: " + String.join(", ", ids));
    }

    public static Driver read(Field field) {
        return named(field.text().strip().toLowerCase(Locale.ROOT));
    }

    /** Every console has the default driver's settings too, since programs that know no other expect them. */
    public static List<Setting> settingsOf(Driver driver) {
        return Stream.of(DEFAULT, driver)
                .distinct()
                .flatMap(each -> each.description().settings().stream())
                .toList();
    }

    /** The settings that a console's test names, to be tried in place of the saved ones. */
    public static Settings triedIn(Input input) {
        List<Setting> named = ALL.stream()
                .flatMap(driver -> driver.description().settings().stream())
                .filter(each -> each.tried() && input.optional(each.field()).isPresent())
                .toList();
        return Settings.NONE.with(named, input, Input::optional);
    }
}
