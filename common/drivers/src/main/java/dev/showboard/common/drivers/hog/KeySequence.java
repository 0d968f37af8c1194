package dev.showboard.common.drivers.hog;

import dev.showboard.common.drivers.OscMessage;
import java.util.ArrayList;
import java.util.List;

/** Builds a run of presses on the console's front panel. */
final class KeySequence {
    static final List<String> DIGITS =
            List.of("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

    private final List<OscMessage> strokes = new ArrayList<>();

    /** Two backspaces clear the command line, where a half-typed Record or Delete would be completed by our Enter. */
    static KeySequence onCommandLine(boolean clearFirst) {
        KeySequence keys = new KeySequence();
        return clearFirst ? keys.press("backspace").press("backspace") : keys;
    }

    KeySequence down(String key) {

        strokes.add(stroke(key, 1f));
        return this;
    }

    KeySequence up(String key) {
        strokes.add(stroke(key, 0f));
        return this;
    }

    KeySequence press(String key) {
        return down(key).up(key);
    }

    KeySequence enter(String number) {
        number.chars().forEach(c -> press(c == '.' ? "period" : DIGITS.get(c - '0')));
        return press("enter");
    }

    HogCommand.Keys build() {
        return new HogCommand.Keys(List.copyOf(strokes));
    }

    private static OscMessage stroke(String key, float position) {
        return OscMessage.of(HogCommand.Keys.PREFIX + key, position);
    }
}
