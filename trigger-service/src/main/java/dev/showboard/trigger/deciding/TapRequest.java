package dev.showboard.trigger.deciding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.showboard.common.access.Device;
import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Name;
import dev.showboard.common.json.Within;
import dev.showboard.trigger.shows.catalog.Catalog;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a tap asks for, as its sender states it in a request's body or a socket's frame. */
@RegisterForReflection
public sealed interface TapRequest {
    @Nullable
    UUID triggerId();

    /** The server's time at the tap, as the sender reckons it. */
    @Nullable
    BigDecimal sentAt();

    Action action();

    record OneObject(
            @Nullable UUID triggerId,
            @Nullable BigDecimal sentAt,
            UUID objectId,
            @Nullable Action action,
            @Nullable UUID itemId,
            @Within(min = 0, max = Long.MAX_VALUE) @Nullable Long objectVersion)
            implements TapRequest {
        @Override
        public Action action() {
            return action == null ? Action.GO : action;
        }
    }

    /** An object as a person would name it. {@code show} is a name or an id, and is ignored beside a {@code showId}. */
    record Named(
            @Nullable UUID triggerId,
            @Nullable BigDecimal sentAt,
            @Nullable Unchecked show,
            @Nullable Name showId,
            TypeName type,
            Numeral number,
            @Nullable Numeral cue,
            @Nullable Action action)
            implements TapRequest {
        public Named {
            if (showId == null && show == null) {
                throw Problem.invalid("show", "is required");
            }
            showId = showId != null ? showId : requireNonNull(show).field().as(Name.class);
        }

        @Override
        public Action action() {
            return action == null ? Action.GO : action;
        }

        String showName() {
            return requireNonNull(showId).text();
        }

        @Nullable
        String cueText() {
            return cue == null ? null : cue.text();
        }

        List<UUID> showsIn(Catalog catalog, Device device) {
            return catalog.showsCalled(showName()).stream()
                    .filter(device::seesShow)
                    .toList();
        }
    }

    record ReleaseAll(@Nullable UUID triggerId, @Nullable BigDecimal sentAt, UUID showId) implements TapRequest {
        @Override
        public Action action() {
            return Action.RELEASE;
        }
    }

    /** Something harmless, or with a list a real Go, to see which settings the console obeys. */
    record ConsoleTest(
            @Nullable UUID triggerId,
            @Nullable BigDecimal sentAt,
            UUID consoleId,
            @Nullable Integer list,
            Settings tried)
            implements TapRequest {
        @Override
        public Action action() {
            return Action.GO;
        }
    }

    /** A console's test without the settings to try, which only the drivers can name. */
    record TestFields(
            @Nullable UUID triggerId,
            @Nullable BigDecimal sentAt,
            UUID consoleId,
            @Within(min = 1, max = 99_999) @Nullable Integer list) {
        public ConsoleTest trying(Input settings) {
            return new ConsoleTest(triggerId, sentAt, consoleId, list, Drivers.triedIn(settings));
        }
    }

    /** A value that counts as a mistake only if it is needed. */
    record Unchecked(Field field) {
        @JsonCreator
        static Unchecked from(Field field) {
            return new Unchecked(field);
        }
    }

    record TypeName(ObjectType value) {
        @JsonCreator
        static TypeName from(Field field) {
            return new TypeName(
                    field.text().strip().equalsIgnoreCase("color") ? ObjectType.COLOUR : field.oneOf(ObjectType.class));
        }
    }

    /** Given as text or as a JSON number, and written as objects store it. */
    record Numeral(String text) {
        @JsonCreator
        static Numeral from(Field field) {
            String text = field.isNumber()
                    ? field.decimal().stripTrailingZeros().toString()
                    : field.text().strip();
            if (!text.matches("[0-9]{1,20}(\\.[0-9]{0,20})?(E\\+[0-4])?")) {
                throw field.invalid("must be a positive number, such as 12 or 2.5");
            }
            return new Numeral(new BigDecimal(text).stripTrailingZeros().toPlainString());
        }
    }
}
