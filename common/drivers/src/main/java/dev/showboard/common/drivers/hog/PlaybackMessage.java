package dev.showboard.common.drivers.hog;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.WireNames;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The message that runs, halts, resumes or releases a list, a scene or a macro. */
final class PlaybackMessage {
    private PlaybackMessage() {}

    static OscMessage of(ObjectType type, String number, @Nullable String cue, Action action, Dialect dialect) {
        String address = "/hog/playback/" + WireNames.of(action) + "/" + kind(type);
        // Only a go can name a cue; the other actions address the list.
        String target = cue != null && action == Action.GO ? number + "." + cue : number;
        if (dialect == Dialect.ADDRESS) {
            return OscMessage.of(address + "/" + target, 1f);
        }
        return target.contains(".")
                ? OscMessage.of(address, exactly(target))
                : OscMessage.of(address, Integer.parseInt(target));
    }

    private static int kind(ObjectType type) {
        return switch (type) {
            case LIST -> 0;
            case SCENE -> 1;
            case MACRO -> 2;
            default -> throw new IllegalArgumentException("No playback message exists for " + type);
        };
    }

    // As a float, 15.10 is 15.1, 15.2.5 is nothing, and 12345.6789 is 12345.679: each would fire something else.
    private static float exactly(String target) {
        if (target.indexOf('.') == target.lastIndexOf('.')) {
            float value = Float.parseFloat(target);
            if (new BigDecimal(Float.toString(value))
                    .stripTrailingZeros()
                    .toPlainString()
                    .equals(target)) {
                return value;
            }
        }
        throw ErrorCode.UNSUPPORTED_ACTION.because("The argument dialect cannot carry " + target
                + " exactly, so the console could run something else. Switch the console to the address dialect.");
    }
}
