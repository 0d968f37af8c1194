package dev.showboard.common.drivers.hog;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.events.ObjectType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a list, a scene or a macro is doing. The cue is null when it is not known. */
public record Playback(
        ObjectType type,
        String number,
        State state,
        @Nullable String cue) {
    private static final List<ObjectType> KINDS = List.of(ObjectType.LIST, ObjectType.SCENE, ObjectType.MACRO);
    private static final Pattern ADDRESS = Pattern.compile("/hog/playback/(go|halt|resume|release)/([012])(?:/(.+))?");
    private static final Pattern TARGET = Pattern.compile("0*([1-9]\\d{0,4}|0)(?:\\.(\\d{1,5}(?:\\.\\d{1,4})?))?");

    public enum State {
        RUNNING,
        HALTED,
        RELEASED
    }

    /** Applies a playback message, in either dialect, to states that are held by {@link #key}. Others change nothing. */
    public static Optional<Playback> after(OscMessage message, Map<String, Playback> before) {
        Matcher address = ADDRESS.matcher(message.address());
        if (!address.matches()) {
            return Optional.empty();
        }
        Matcher target = TARGET.matcher(address.group(3) != null ? address.group(3) : plain(message.firstValue()));
        if (!target.matches()) {
            return Optional.empty();
        }
        ObjectType type = KINDS.get(Integer.parseInt(address.group(2)));
        boolean pointed = type != ObjectType.LIST && target.group(2) != null;
        String number = pointed ? target.group(1) + "." + target.group(2) : target.group(1);
        String cue = type == ObjectType.LIST ? target.group(2) : null;
        Playback last = before.get(key(type, number));
        String sameCue = cue != null || last == null ? cue : last.cue();
        return Optional.of(
                switch (address.group(1)) {
                    case "go" -> new Playback(type, number, State.RUNNING, cue);
                    case "halt" ->
                        last != null && last.state() == State.RELEASED
                                ? last
                                : new Playback(type, number, State.HALTED, sameCue);
                    case "resume" ->
                        last != null && last.state() == State.RELEASED
                                ? last
                                : new Playback(type, number, State.RUNNING, sameCue);
                    default -> new Playback(type, number, State.RELEASED, null);
                });
    }

    public String key() {
        return key(type, number);
    }

    public Playback released() {
        return new Playback(type, number, State.RELEASED, null);
    }

    /** The message in which a console reports this. */
    public OscMessage report() {
        String action = switch (state) {
            case RUNNING -> "go";
            case HALTED -> "halt";
            case RELEASED -> "release";
        };
        return OscMessage.of(
                "/hog/playback/" + action + "/" + KINDS.indexOf(type) + "/" + number + (cue == null ? "" : "." + cue),
                1f);
    }

    private static String key(ObjectType type, String number) {
        return type + " " + number;
    }

    private static String plain(@Nullable Object value) {
        return value instanceof Number number && Double.isFinite(number.doubleValue())
                ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                : "";
    }
}
