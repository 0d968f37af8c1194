package dev.showboard.common.drivers.hog;

import dev.showboard.common.drivers.Effect;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Playback;
import dev.showboard.common.drivers.Simulation;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A Hog of either generation: its command line and playbacks. It ignores and keeps quiet where its sources do. */
final class VirtualHog implements Simulation {
    private static final int MAX_LINE = 200;
    private static final Set<String> WORDS =
            Set.of("fixture", "group", "intensity", "position", "colour", "beam", "effect");
    private static final Set<String> WORDS_OF_OS_5 = Set.of("plot", "batch", "master", "scene", "list", "macro");
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private final Generation generation;
    private final Map<Playback.Key, Playback> playbacks = new LinkedHashMap<>();
    private final Set<String> keysDown = new TreeSet<>();
    private int maxPlaybacks = 2_000;
    private String commandLine = "";
    private String lastEntered = "";
    private boolean afterBackspace;
    private boolean blink;

    VirtualHog(Generation generation) {
        this.generation = generation;
    }

    @Override
    public String model() {
        return generation.model;
    }

    @Override
    public State state() {
        return new State(commandLine, lastEntered, List.copyOf(keysDown), List.copyOf(playbacks.values()));
    }

    @Override
    public void holdAtMost(int most) {
        maxPlaybacks = most;
        playbacks.keySet().stream().skip(most).toList().forEach(playbacks::remove);
    }

    @Override
    public List<OscMessage> beat(LocalTime now) {
        blink = !blink;
        return List.of(
                OscMessage.of(generation.heartbeat, CLOCK.format(now)),
                OscMessage.of(HogDriver.BLINKING, blink ? 1f : 0f));
    }

    @Override
    public List<OscMessage> receive(OscMessage message) {
        Optional<String> key = KeySequence.keyOf(message);
        if (key.isEmpty()) {
            return PlaybackMessage.read(message)
                    .filter(effect -> obeys(effect, PlaybackMessage.dialectOf(message)))
                    .map(this::play)
                    .orElse(List.of());
        }
        if (!KeySequence.isDown(message)) {
            keysDown.remove(key.get());
            return List.of();
        }
        if (keysDown.size() < MAX_LINE) {
            keysDown.add(key.get());
        }
        return press(key.get());
    }

    // Nothing is known of the address dialect on OS 5, and that is played as obeyed.
    private boolean obeys(Effect.OnOne effect, Dialect dialect) {
        boolean resumes = effect.type() == ObjectType.LIST
                || (effect.type() == ObjectType.SCENE && generation == Generation.OS_5);
        return (effect.action() != Action.RESUME || resumes)
                && (dialect != Dialect.ARGUMENT || generation == Generation.OS_5);
    }

    private List<OscMessage> play(Effect.OnOne asked) {
        Playback last = playbacks.get(asked.key());
        if (last == null && playbacks.size() >= maxPlaybacks) {
            return List.of();
        }
        boolean goes = asked.action() == Action.GO;
        Playback now = goes && asked.type() == ObjectType.LIST && asked.cue() == null
                ? new Playback(asked.type(), asked.number(), Playback.State.RUNNING, cueAfter(last))
                : asked.after(last);
        playbacks.put(now.key(), now);
        if (!goes || generation == Generation.OS_5) {
            return List.of();
        }
        String cue = now.cue() == null ? null : NoisyNumber.print(now.cue());
        return List.of(PlaybackMessage.of(new Effect.OnOne(now.type(), now.number(), cue, Action.GO), Dialect.ADDRESS));
    }

    /** Every list has endless whole cues, so a plain Go steps to the next. */
    private static String cueAfter(@Nullable Playback last) {
        int cue = last == null || last.cue() == null ? 0 : new BigDecimal(last.cue()).intValue();
        return Integer.toString(cue % 99_999 + 1);
    }

    private List<OscMessage> press(String key) {
        boolean clears = key.equals("backspace") && afterBackspace;
        afterBackspace = key.equals("backspace");
        if (key.equals("release") && keysDown.contains("pig")) {
            playbacks.replaceAll((which, playback) -> which.release().after(playback));
            return List.of();
        }
        if (key.equals("enter") || clears) {
            lastEntered = clears ? lastEntered : commandLine.strip();
            commandLine = "";
        } else if (key.equals("backspace")) {
            commandLine = commandLine.replaceFirst("([A-Z][a-z]+ |.)$", "");
        } else if (commandLine.length() < MAX_LINE) {
            commandLine += typedBy(key);
        }
        return List.of(OscMessage.of(HogDriver.COMMAND_LINE, commandLine));
    }

    private String typedBy(String key) {
        if (key.equals("fixture") && keysDown.contains("pig")) {
            return "Plot ";
        }
        if (WORDS.contains(key) || (generation == Generation.OS_5 && WORDS_OF_OS_5.contains(key))) {
            return Character.toUpperCase(key.charAt(0)) + key.substring(1) + " ";
        }
        if (KeySequence.DIGITS.contains(key)) {
            return Integer.toString(KeySequence.DIGITS.indexOf(key));
        }
        return key.equals("period") ? "." : "";
    }
}
