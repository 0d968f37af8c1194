package dev.showboard.common.drivers.hog;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Transmission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Builds a run of presses on the console's front panel. */
final class KeySequence {
    static final List<String> DIGITS =
            List.of("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

    private static final String PANEL = "/hog/hardware/";
    // On these a 0 is a position or a mode, and no key's release: it would pull a fader down.
    private static final Pattern NOT_A_KEY =
            Pattern.compile("(fader|encoderwheel|ratewheel|iwheel|trackball|posmode)(/.*)?");

    private final List<OscMessage> strokes = new ArrayList<>();

    /** Two backspaces clear the command line, where a half-typed Record or Delete would be completed by our Enter. */
    static KeySequence onCommandLine(boolean clearFirst) {
        KeySequence keys = new KeySequence();
        return clearFirst ? keys.press("backspace").press("backspace") : keys;
    }

    static boolean isOnPanel(OscMessage message) {
        return message.address().startsWith(PANEL);
    }

    /** The key that the message presses or lets go, if it is about one. */
    static Optional<String> keyOf(OscMessage message) {
        return isOnPanel(message)
                ? Optional.of(message.address().substring(PANEL.length()))
                        .filter(control -> !NOT_A_KEY.matcher(control).matches())
                : Optional.empty();
    }

    static boolean isDown(OscMessage message) {
        return message.firstValue() instanceof Number position && position.floatValue() != 0;
    }

    /** Its clean-up lets go of every key. */
    static Transmission transmission(List<OscMessage> messages, Transmission.Order order, HogSettings settings) {
        List<OscMessage> cleanUp = messages.stream()
                .flatMap(message -> keyOf(message).stream())
                .distinct()
                .map(key -> stroke(key, 0f))
                .toList();
        return new Transmission(messages, order, settings.keyGapMs(), cleanUp);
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

    Transmission build(Transmission.Order order, HogSettings settings) {
        return transmission(List.copyOf(strokes), order, settings);
    }

    private static OscMessage stroke(String key, float position) {
        return OscMessage.of(PANEL + key, position);
    }
}
