package dev.showboard.common.drivers.hog;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.OwnMessage;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.json.WireNames;
import java.util.List;

/** What each type of object sends for each action. Anything without a message of its own is refused. */
public final class HogCommands {
    private HogCommands() {}

    /** Throws the reason if no console could be sent this. */
    public static void requireSupported(ShowObjectChanged object, Action action) {
        if (!object.messages().isEmpty()) {
            if (action != Action.GO) {
                throw ErrorCode.UNSUPPORTED_ACTION.because("An object with messages of its own takes only go.");
            }
        } else if (object.type() != ObjectType.BATCH) {
            require(object.type(), action, "");
        } else if (object.master() != null) {
            if (action != Action.GO && action != Action.HALT) {
                throw unsupported(action, "a batch on a master", "go and halt");
            }
        } else if (object.members().isEmpty()) {
            throw ErrorCode.NOT_CONFIGURED.because("A Hog has no OSC message for a batch. Edit batch " + object.number()
                    + " and set its master or its members.");
        } else {
            object.members().forEach(member -> require(member.type(), action, " in this batch"));
        }
    }

    /** For an action that {@link #requireSupported} has passed. Throws the reason if the dialect cannot carry it. */
    public static HogCommand of(ShowObjectChanged object, Action action, Dialect dialect, boolean clearCommandLine) {
        if (!object.messages().isEmpty()) {
            return own(object.messages());
        }
        return switch (object.type()) {
            case GROUP, INTENSITY, POSITION, COLOUR, BEAM, EFFECT ->
                KeySequence.onCommandLine(clearCommandLine)
                        .press(WireNames.of(object.type()))
                        .enter(object.number())
                        .build();
            // A lost pig up would change the meaning of every key on the desk, so it is sent once more at the end.
            case PLOT ->
                KeySequence.onCommandLine(clearCommandLine)
                        .down("pig")
                        .press("fixture")
                        .up("pig")
                        .enter(object.number())
                        .up("pig")
                        .build();
            case LIST, SCENE, MACRO ->
                new HogCommand.Direct(
                        List.of(PlaybackMessage.of(object.type(), object.number(), object.cue(), action, dialect)));
            case BATCH -> batch(object, action, dialect);
        };
    }

    public static HogCommand.Keys releaseAll() {
        return new KeySequence()
                .down("pig")
                .press("release")
                .up("pig")
                .up("pig")
                .build();
    }

    /** Proves a link while changing nothing: it lets go of a key that is not held. */
    public static HogCommand.Keys harmless() {
        return new KeySequence().up("pig").build();
    }

    public static HogCommand go(int list, Dialect dialect) {
        return new HogCommand.Direct(
                List.of(PlaybackMessage.of(ObjectType.LIST, Integer.toString(list), null, Action.GO, dialect)));
    }

    /** Those that press a Hog's keys must queue with other keys. */
    private static HogCommand own(List<OwnMessage> own) {
        List<OscMessage> messages = own.stream()
                .map(message -> new OscMessage(
                        message.address(),
                        message.args().stream()
                                .map(arg -> new OscMessage.Argument(arg.type().charAt(0), arg.value()))
                                .toList()))
                .toList();
        return messages.stream().anyMatch(message -> message.address().startsWith(HogCommand.Keys.PREFIX))
                ? new HogCommand.Keys(messages)
                : new HogCommand.Direct(messages);
    }

    private static HogCommand batch(ShowObjectChanged batch, Action action, Dialect dialect) {
        if (batch.master() != null) {
            // A master's keys queue with the others, so that they never land while pig is held.
            return new KeySequence()
                    .press((action == Action.GO ? "go/" : "pause/") + batch.master())
                    .build();
        }
        // Two cues of one list share their halt, resume and release, which must go out once.
        return new HogCommand.Direct(batch.members().stream()
                .map(member -> PlaybackMessage.of(member.type(), member.number(), member.cue(), action, dialect))
                .distinct()
                .toList());
    }

    private static void require(ObjectType type, Action action, String where) {
        boolean playback = type == ObjectType.SCENE || type == ObjectType.MACRO;
        if (type != ObjectType.LIST && (playback ? action == Action.RESUME : action != Action.GO)) {
            throw unsupported(
                    action, "the " + WireNames.of(type) + where, playback ? "go, halt and release" : "only go");
        }
    }

    private static Problem unsupported(Action action, String target, String supported) {
        return ErrorCode.UNSUPPORTED_ACTION.because(
                "A Hog cannot " + WireNames.of(action) + " " + target + ", which takes " + supported + ".");
    }
}
