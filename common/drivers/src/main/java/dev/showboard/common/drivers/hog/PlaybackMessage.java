package dev.showboard.common.drivers.hog;

import dev.showboard.common.drivers.Effect;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.WireNames;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The message that runs, halts, resumes or releases a list, a scene or a macro. A Hog 4 reports in the same form. */
final class PlaybackMessage {
    /** In the order of their numbers in the address. */
    static final List<ObjectType> KINDS = List.of(ObjectType.LIST, ObjectType.SCENE, ObjectType.MACRO);

    private static final String PREFIX = "/hog/playback/";
    private static final Pattern ADDRESS = Pattern.compile(PREFIX + "(go|halt|resume|release)/([012])(?:/(.+))?");
    private static final String DECIMAL = "(0*\\d{1,5}(?:\\.\\d{1,30})?)";
    private static final Pattern NUMBER = Pattern.compile(DECIMAL);
    private static final Pattern LIST_AND_CUE = Pattern.compile("0*(\\d{1,5})(?:\\." + DECIMAL + ")?");
    private static final int LONGEST_TARGET = 60;

    private PlaybackMessage() {}

    static OscMessage of(Effect.OnOne effect, Dialect dialect) {
        String address = PREFIX + WireNames.of(effect.action()) + "/" + KINDS.indexOf(effect.type());
        // Only a go can name a cue; the other actions address the list.
        String target = effect.cue() != null && effect.action() == Action.GO
                ? effect.number() + "." + effect.cue()
                : effect.number();
        return switch (dialect) {
            case ADDRESS -> OscMessage.of(address + "/" + target, 1f);
            case STRING -> OscMessage.of(address, target);
            case ARGUMENT ->
                target.contains(".")
                        ? OscMessage.of(address, exactly(target))
                        : OscMessage.of(address, Integer.parseInt(target));
        };
    }

    /** Reads any dialect. Empty for any other message. */
    static Optional<Effect.OnOne> read(OscMessage message) {
        Matcher address = ADDRESS.matcher(message.address());
        if (!address.matches()) {
            return Optional.empty();
        }
        ObjectType type = KINDS.get(Integer.parseInt(address.group(2)));
        String text = address.group(3) != null ? address.group(3) : plain(message.firstValue());
        Matcher target = (type == ObjectType.LIST ? LIST_AND_CUE : NUMBER).matcher(text);
        if (text.length() > LONGEST_TARGET || !target.matches()) {
            return Optional.empty();
        }
        String cue = type == ObjectType.LIST ? target.group(2) : null;
        return Optional.of(new Effect.OnOne(
                type,
                NoisyNumber.meaning(target.group(1)),
                cue == null ? null : NoisyNumber.meaning(cue),
                WireNames.parse(Action.class, "action", address.group(1))));
    }

    /** For a message that {@link #read} takes. */
    static Dialect dialectOf(OscMessage message) {
        if (message.address().chars().filter(c -> c == '/').count() > 4) {
            return Dialect.ADDRESS;
        }
        return message.firstValue() instanceof String ? Dialect.STRING : Dialect.ARGUMENT;
    }

    // As a float, 15.10 is 15.1, 15.2.5 is nothing, and 12345.6789 is 12345.679: each would fire something else.
    private static float exactly(String target) {
        if (target.indexOf('.') == target.lastIndexOf('.')) {
            float value = Float.parseFloat(target);
            if (plain(value).equals(target)) {
                return value;
            }
        }
        throw ErrorCode.UNSUPPORTED_ACTION.because(
                "The argument dialect cannot carry " + target
                        + " exactly, so the console could run something else. Switch the console to the string or the address dialect.");
    }

    private static String plain(@Nullable Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
        }
        return value instanceof String text ? text.strip() : "";
    }
}
