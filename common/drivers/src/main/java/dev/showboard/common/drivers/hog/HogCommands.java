package dev.showboard.common.drivers.hog;

import dev.showboard.common.drivers.Effect;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Transmission;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.json.WireNames;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What each intent sends to a Hog, and how it is ordered. */
final class HogCommands {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private HogCommands() {}

    static Transmission of(ShowObjectChanged object, Action action, HogSettings settings) {
        return switch (object.type()) {
            case GROUP, INTENSITY, POSITION, COLOUR, BEAM, EFFECT ->
                KeySequence.onCommandLine(settings.clearCommandLine())
                        .press(WireNames.of(object.type()))
                        .enter(object.number())
                        .build(Transmission.Order.SEQUENCE, settings);
            // A lost pig up would change the meaning of every key on the desk, so it is sent once more at the end.
            case PLOT ->
                KeySequence.onCommandLine(settings.clearCommandLine())
                        .down("pig")
                        .press("fixture")
                        .up("pig")
                        .enter(object.number())
                        .up("pig")
                        .build(Transmission.Order.SEQUENCE, settings);
            case LIST, SCENE, MACRO ->
                play(List.of(new Effect.OnOne(object.type(), object.number(), object.cue(), action)), settings);
            case BATCH -> batch(object, action, settings);
        };
    }

    static Transmission releaseAll(HogSettings settings) {
        return new KeySequence()
                .down("pig")
                .press("release")
                .up("pig")
                .up("pig")
                .build(Transmission.Order.BARRIER, settings);
    }

    /** Without a list it proves a link while changing nothing: it lets go of a key that is not held. */
    static Transmission test(@Nullable Integer list, HogSettings settings) {
        return list == null
                ? new KeySequence().up("pig").build(Transmission.Order.SEQUENCE, settings)
                : play(List.of(new Effect.OnOne(ObjectType.LIST, list.toString(), null, Action.GO)), settings);
    }

    /** Whatever reaches the panel, or may, could be a master's Go or Release All, so nothing passes it. */
    static Transmission own(List<OscMessage> messages, HogSettings settings) {
        if (messages.stream().anyMatch(KeySequence::isOnPanel)) {
            return KeySequence.transmission(messages, Transmission.Order.BARRIER, settings);
        }
        return together(messages, messages.stream().anyMatch(HogCommands::mayRunMacro));
    }

    private static Transmission play(List<Effect.OnOne> effects, HogSettings settings) {
        List<OscMessage> messages = new ArrayList<>(effects.size());
        boolean hasMacro = false;
        for (Effect.OnOne effect : effects) {
            HogSupport.require(effect.type(), effect.action(), settings.generation());
            OscMessage message = PlaybackMessage.of(effect, settings.dialect());
            // Two cues of one list share their halt, resume and release, which must go out once.
            if (!messages.contains(message)) {
                messages.add(message);
            }
            hasMacro |= isMacro(effect);
        }
        return together(messages, hasMacro);
    }

    private static Transmission batch(ShowObjectChanged batch, Action action, HogSettings settings) {
        if (batch.master() != null) {
            // A master's keys must not land while pig is held, and any list or scene may be the one on that master.
            return new KeySequence()
                    .press((action == Action.GO ? "go/" : "pause/") + batch.master())
                    .build(Transmission.Order.BARRIER, settings);
        }
        return play(
                batch.members().stream()
                        .map(member -> new Effect.OnOne(member.type(), member.number(), member.cue(), action))
                        .toList(),
                settings);
    }

    private static boolean mayRunMacro(OscMessage message) {
        String address = message.address();
        return (address.startsWith("/hog/") && WILDCARD.matcher(address).find())
                || PlaybackMessage.read(message).filter(HogCommands::isMacro).isPresent();
    }

    // A macro plays keys of its own, which may act on the selection before it or on any playback.
    private static boolean isMacro(Effect.OnOne effect) {
        return effect.type() == ObjectType.MACRO;
    }

    private static Transmission together(List<OscMessage> messages, boolean asBarrier) {
        return asBarrier
                ? new Transmission(messages, Transmission.Order.BARRIER, 0, List.of())
                : Transmission.atOnce(messages);
    }
}
