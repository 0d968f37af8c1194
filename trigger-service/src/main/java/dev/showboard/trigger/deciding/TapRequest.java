package dev.showboard.trigger.deciding;

import dev.showboard.common.access.Device;
import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import dev.showboard.trigger.shows.catalog.Catalog;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a tap is for. */
public sealed interface TapRequest {
    Action action();

    record OneObject(
            UUID objectId,
            Action action,
            @Nullable UUID itemId,
            @Nullable Long version) implements TapRequest {
        public static OneObject from(Input input) {
            return new OneObject(
                    input.required("objectId").id(),
                    actionIn(input),
                    input.optional("itemId").map(Field::id).orElse(null),
                    input.optional("objectVersion")
                            .map(field -> field.wholeLong(0, Long.MAX_VALUE))
                            .orElse(null));
        }
    }

    /** An object as a person would name it. {@code show} is a name or an id. */
    record Named(
            String show,
            ObjectType type,
            String number,
            @Nullable String cue,
            Action action) implements TapRequest {
        public static Named from(Input input) {
            Field type = input.required("type");
            return new Named(
                    input.optional("showId")
                            .orElseGet(() -> input.required("show"))
                            .name(),
                    type.text().strip().equalsIgnoreCase("color") ? ObjectType.COLOUR : type.oneOf(ObjectType.class),
                    canonical(input.required("number")),
                    input.optional("cue").map(Named::canonical).orElse(null),
                    actionIn(input));
        }

        List<UUID> showsIn(Catalog catalog, Device device) {
            return catalog.showsCalled(show).stream().filter(device::seesShow).toList();
        }

        private static String canonical(Field field) {
            String text = field.isNumber()
                    ? field.decimal().stripTrailingZeros().toString()
                    : field.text().strip();
            if (!text.matches("[0-9]{1,20}(\\.[0-9]{0,20})?(E\\+[0-4])?")) {
                throw field.invalid("must be a positive number, such as 12 or 2.5");
            }
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
    }

    record ReleaseAll(UUID showId) implements TapRequest {
        public static ReleaseAll from(Input input) {
            return new ReleaseAll(input.required("showId").id());
        }

        @Override
        public Action action() {
            return Action.RELEASE;
        }
    }

    /** Something harmless, or with a list a real Go, to see which settings the console obeys. */
    record ConsoleTest(UUID consoleId, @Nullable Integer list, Settings tried) implements TapRequest {
        public static ConsoleTest from(UUID consoleId, Input input) {
            return new ConsoleTest(
                    consoleId,
                    input.optional("list").map(field -> field.whole(1, 99_999)).orElse(null),
                    Drivers.triedIn(input));
        }

        @Override
        public Action action() {
            return Action.GO;
        }
    }

    static Action actionIn(Input input) {
        return input.optional("action").map(field -> field.oneOf(Action.class)).orElse(Action.GO);
    }
}
