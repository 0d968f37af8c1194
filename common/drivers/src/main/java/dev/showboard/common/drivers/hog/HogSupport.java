package dev.showboard.common.drivers.hog;

import dev.showboard.common.drivers.Description;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.json.WireNames;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each type of object can do on a Hog. Anything without a message of its own is refused, never sent as a Go. */
final class HogSupport {
    private static final Description.Master MASTER = new Description.Master(
            90,
            List.of(Action.GO, Action.HALT),
            "A Hog has no message for a batch, so a tap presses the keys of the master that holds it.");

    static final Description DESCRIPTION = new Description(
            "hog",
            "Hog console",
            "Hog",
            7001,
            7002,
            List.of(
                    "Put the console and this server on one network, each with a fixed address.",
                    "In the console’s Open Sound Control settings, turn on OSC input. Its maker advises UDP port 7001.",
                    "Turn on OSC output, to this server’s address and another port, such as 7002.",
                    "Here, choose New Console. Give the console’s address, its input as Port and its output as Feedback port.",
                    "Within a few seconds it should read “Heard”. Then open Test to find the dialect that it obeys.",
                    "Try each kind of tile before a show: none of this has been tried on a real console, and groups and"
                            + " palettes are typed on the desk’s own command line."),
            List.of(HogSettings.DIALECT, HogSettings.VERSION, HogSettings.KEY_GAP, HogSettings.CLEAR),
            Stream.of(ObjectType.values())
                    .map(type -> new Description.Type(
                            type,
                            actionsOf(type),
                            type == ObjectType.LIST || type == ObjectType.SCENE,
                            PlaybackMessage.KINDS.contains(type)))
                    .toList(),
            MASTER,
            true,
            "It lets go of the Pig key. A Hog acknowledges nothing: only its own messages, under Monitor, show that it"
                    + " is there.");

    private HogSupport() {}

    static void require(ShowObjectChanged object, Action action) {
        if (object.type() != ObjectType.BATCH) {
            require(object.type(), action, "");
        } else if (object.master() != null) {
            if (!MASTER.actions().contains(action)) {
                throw unsupported(action, "a batch on a master", MASTER.actions());
            }
        } else if (object.members().isEmpty()) {
            throw ErrorCode.NOT_CONFIGURED.because("A Hog has no OSC message for a batch. Edit batch " + object.number()
                    + " and set its master or its members.");
        } else {
            object.members().forEach(member -> require(member.type(), action, " in this batch"));
        }
    }

    /** Refuses what only the other generation can do. */
    static void require(ObjectType type, Action action, @Nullable Generation generation) {
        if (type == ObjectType.SCENE && action == Action.RESUME && generation != Generation.OS_5) {
            throw ErrorCode.UNSUPPORTED_ACTION.because(
                    generation == null
                            ? "Only Hog OS 5 can resume a scene. If this console runs it, set its Hog version."
                            : "A Hog 4 cannot resume a scene; only Hog OS 5 can.");
        }
    }

    private static List<Action> actionsOf(ObjectType type) {
        return switch (type) {
            case LIST, SCENE, BATCH -> List.of(Action.GO, Action.RELEASE, Action.HALT, Action.RESUME);
            case MACRO -> List.of(Action.GO, Action.RELEASE, Action.HALT);
            case GROUP, INTENSITY, POSITION, COLOUR, BEAM, EFFECT, PLOT -> List.of(Action.GO);
        };
    }

    private static void require(ObjectType type, Action action, String where) {
        if (!actionsOf(type).contains(action)) {
            throw unsupported(action, "the " + WireNames.of(type) + where, actionsOf(type));
        }
    }

    private static Problem unsupported(Action action, String target, List<Action> supported) {
        return ErrorCode.UNSUPPORTED_ACTION.because("A Hog cannot " + WireNames.of(action) + " " + target
                + ", which takes only "
                + supported.stream().map(WireNames::of).collect(Collectors.joining(", ")) + ".");
    }
}
