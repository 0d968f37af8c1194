package dev.showboard.common.drivers.hog;

import dev.showboard.common.drivers.Effect;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Report;
import dev.showboard.common.drivers.Settings;
import java.util.ArrayList;
import java.util.List;

/** What a Hog's messages say, and what ours do to it. */
final class HogReports {
    static final String COMMAND_LINE = "/hog/status/commandline";
    static final String BLINKING = "/hog/status/led/flash";

    private HogReports() {}

    static Report read(OscMessage message) {
        String address = message.address();
        for (Generation generation : Generation.values()) {
            if (address.equals(generation.heartbeat)) {
                return new Report.Heartbeat(Settings.of(HogSettings.VERSION, generation.version));
            }
        }
        if (address.equals(COMMAND_LINE) && message.firstValue() instanceof String line) {
            return new Report.CommandLine(line);
        }
        return PlaybackMessage.read(message)
                .<Report>map(Report.Played::new)
                .orElseGet(() -> new Report.Other(address.equals(BLINKING) || address.equals(BLINKING + "color")));
    }

    /** Read from the messages themselves, so that an object's own count too, and so does a part of a transmission. */
    static List<Effect> effectsOf(List<OscMessage> sent) {
        List<Effect> effects = new ArrayList<>();
        boolean pigIsDown = false;
        for (OscMessage message : sent) {
            String key = KeySequence.keyOf(message).orElse("");
            if (key.equals("pig")) {
                pigIsDown = KeySequence.isDown(message);
            } else if (key.equals("release") && pigIsDown && KeySequence.isDown(message)) {
                effects.add(new Effect.AllReleased());
            } else {
                PlaybackMessage.read(message).ifPresent(effects::add);
            }
        }
        return effects;
    }
}
