package dev.showboard.common.drivers.hog;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.events.ObjectType;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A model of a Hog's command line and playbacks, as far as Showboard can reach them. Not thread-safe. */
public final class VirtualHog {
    private static final int MAX_PLAYBACKS = 2_000;
    private static final int MAX_LINE = 200;
    private static final Set<String> WORDS =
            Set.of("fixture", "group", "intensity", "position", "colour", "beam", "effect");

    private final Map<String, Playback> playbacks = new LinkedHashMap<>();
    private final Set<String> keysDown = new TreeSet<>();
    private String commandLine = "";
    private String lastEntered = "";
    private boolean afterBackspace;

    public record State(String commandLine, String lastEntered, List<String> keysDown, List<Playback> playbacks) {}

    public State state() {
        return new State(commandLine, lastEntered, List.copyOf(keysDown), List.copyOf(playbacks.values()));
    }

    /** Gives what the console reports in return. */
    public List<OscMessage> receive(OscMessage message) {
        if (!message.address().startsWith(HogCommand.Keys.PREFIX)) {
            return Playback.after(message, playbacks)
                    .map(playback -> play(playback, message))
                    .orElse(List.of());
        }
        String key = message.address().substring(HogCommand.Keys.PREFIX.length());
        if (!(message.firstValue() instanceof Number position) || position.floatValue() == 0) {
            keysDown.remove(key);
            return List.of();
        }
        if (keysDown.size() < MAX_LINE) {
            keysDown.add(key);
        }
        return press(key);
    }

    /** Every list has endless whole cues, so a plain Go steps to the next. */
    private List<OscMessage> play(Playback asked, OscMessage message) {
        Playback last = playbacks.get(asked.key());
        if (last == null && playbacks.size() >= MAX_PLAYBACKS) {
            return List.of();
        }
        Playback now = asked;
        if (asked.type() == ObjectType.LIST
                && asked.cue() == null
                && message.address().contains("/go/")) {
            int cue = last == null || last.cue() == null ? 0 : new BigDecimal(last.cue()).intValue();
            now = new Playback(asked.type(), asked.number(), asked.state(), Integer.toString(cue % 99_999 + 1));
        }
        playbacks.put(now.key(), now);
        return List.of(now.report());
    }

    private List<OscMessage> press(String key) {
        boolean clears = key.equals("backspace") && afterBackspace;
        afterBackspace = key.equals("backspace");
        if (key.equals("release") && keysDown.contains("pig")) {
            playbacks.replaceAll((name, playback) -> playback.released());
            return playbacks.values().stream().map(Playback::report).toList();
        }
        if (key.equals("enter") || clears) {
            lastEntered = clears ? lastEntered : commandLine.strip();
            commandLine = "";
        } else if (key.equals("backspace")) {
            commandLine = commandLine.replaceFirst("([A-Z][a-z]+ |.)$", "");
        } else if (commandLine.length() < MAX_LINE) {
            commandLine += typedBy(key);
        }
        return List.of(OscMessage.of(HogReports.COMMAND_LINE, commandLine));
    }

    private String typedBy(String key) {
        if (key.equals("fixture") && keysDown.contains("pig")) {
            return "Plot ";
        }
        if (WORDS.contains(key)) {
            return Character.toUpperCase(key.charAt(0)) + key.substring(1) + " ";
        }
        if (KeySequence.DIGITS.contains(key)) {
            return Integer.toString(KeySequence.DIGITS.indexOf(key));
        }
        return key.equals("period") ? "." : "";
    }
}
