package dev.showboard.common.drivers.hog;

import dev.showboard.common.drivers.Description;
import dev.showboard.common.drivers.Driver;
import dev.showboard.common.drivers.Effect;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Report;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.drivers.Simulation;
import dev.showboard.common.drivers.Traits;
import dev.showboard.common.drivers.Transmission;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectChanged;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hog 4 and Hog OS 5. docs/consoles.md gives the source of each message, and how sure it is. */
public final class HogDriver implements Driver {
    static final String COMMAND_LINE = "/hog/status/commandline";
    static final String BLINKING = "/hog/status/led/flash";

    // No capture shows a Hog reporting a halt, a resume or a release.
    private static final Set<Action> REPORTED = Set.of(Action.GO);

    @Override
    public Description description() {
        return HogSupport.DESCRIPTION;
    }

    @Override
    public void requireNumber(ObjectType type, String number) {
        String[] parts = number.split("\\.", 2);
        if (type == ObjectType.LIST && parts.length > 1) {
            throw Problem.invalid(
                    "number",
                    "of a list must be whole, since a console would read list %s as cue %s of list %s; put the cue in its own field"
                            .formatted(number, parts[1], parts[0]));
        }
    }

    @Override
    public void requireSupported(ShowObjectChanged object, Action action) {
        HogSupport.require(object, action);
    }

    @Override
    public Transmission fire(ShowObjectChanged object, Action action, Settings settings) {
        return HogCommands.of(object, action, HogSettings.of(settings));
    }

    @Override
    public Transmission carry(List<OscMessage> own, Settings settings) {
        return HogCommands.own(own, HogSettings.of(settings));
    }

    @Override
    public Transmission releaseAll(Settings settings) {
        return HogCommands.releaseAll(HogSettings.of(settings));
    }

    @Override
    public Transmission test(@Nullable Integer list, Settings settings) {
        return HogCommands.test(list, HogSettings.of(settings));
    }

    @Override
    public Report read(OscMessage message) {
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
    @Override
    public List<Effect> effectsOf(List<OscMessage> sent) {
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

    @Override
    public Traits traits(Settings settings) {
        HogSettings hog = HogSettings.of(settings);
        Generation generation = hog.generation();
        Settings facts =
                new Settings(Collections.singletonMap(HogSettings.VERSION.field(), settings.get(HogSettings.VERSION)));
        if (generation == null) {
            String advice = "Try Text first: by the sources, both Hog 4 and Hog OS 5 take the number as text.";
            return new Traits(null, null, REPORTED, advice, null, facts);
        }
        if (generation == Generation.OS_5) {
            String advice = "By its manual, Hog OS 5 takes Text and Argument; nobody has reported on Address. It does"
                    + " not say what is running, so watch the desk.";
            return new Traits(generation.model, false, REPORTED, advice, null, facts);
        }
        String advice = "A Hog 4 takes Text, and other apps use Address with it. It is known to ignore Argument.";
        String problem = hog.dialect() == Dialect.ARGUMENT
                ? "A Hog 4 is known to ignore a number as an argument, so lists, scenes and macros may not run. Open"
                        + " Test and try the other dialects."
                : null;
        return new Traits(generation.model, true, REPORTED, advice, problem, facts);
    }

    @Override
    public Simulation simulate(Settings settings) {
        return new VirtualHog(
                Objects.requireNonNullElse(HogSettings.of(settings).generation(), Generation.HOG_4));
    }
}
