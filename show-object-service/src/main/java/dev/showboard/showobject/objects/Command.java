package dev.showboard.showobject.objects;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.OwnMessage;
import dev.showboard.common.json.AtMost;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Patch;
import dev.showboard.common.json.WireNames;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * All that decides what an object sends. Changing any of it makes taps on older versions stale.
 *
 * @param messages sent in place of its driver's, if there are any
 * @param consoleIds the consoles that it is aimed at; empty for all
 */
public record Command(
        ObjectType type,
        ObjectNumber number,
        @Nullable ObjectNumber cue,
        @Nullable Integer master,
        List<UUID> members,
        List<OwnMessage> messages,
        List<UUID> consoleIds) {
    public static final int MAX_MEMBERS = 200;

    /** As a request names them. */
    public record Fields(
            Optional<TypeName> type,
            Optional<ObjectNumber> number,
            Patch<ObjectNumber> cue,
            Patch<Master> master,
            @AtMost(MAX_MEMBERS) Patch<List<UUID>> members,
            @AtMost(20) Patch<List<Message>> messages,
            @AtMost(100) Patch<List<UUID>> consoleIds) {}

    public record Master(int number) {
        @JsonCreator
        static Master from(Field field) {
            return new Master(field.whole(1, Drivers.DEFAULT.description().highestMaster()));
        }
    }

    public record Message(OwnMessage checked) {
        @JsonCreator
        static Message from(Field field) {
            return new Message(OwnMessage.from(field.object()));
        }
    }

    public Command {
        members = List.copyOf(members);
        consoleIds = consoleIds.stream().distinct().toList();
        Drivers.DEFAULT.requireNumber(type, number.toString());
        if (type != ObjectType.LIST && cue != null) {
            throw Problem.invalid("cue", "is only for a list");
        }
        if (type != ObjectType.BATCH && (master != null || !members.isEmpty())) {
            throw Problem.invalid(master != null ? "master" : "members", "is only for a batch");
        }
        if (master != null && !members.isEmpty()) {
            throw Problem.invalid("members", "cannot be combined with master; clear one of them");
        }
        if (!messages.isEmpty() && (master != null || !members.isEmpty())) {
            throw Problem.invalid("messages", "cannot be combined with master or members; clear one of them");
        }
        if (Set.copyOf(members).size() < members.size()) {
            throw Problem.invalid("members", "names an object twice, which would fire it twice");
        }
    }

    public static Command plain(ObjectType type, ObjectNumber number, @Nullable ObjectNumber cue) {
        return new Command(type, number, cue, null, List.of(), List.of(), List.of());
    }

    Command with(Fields given) {
        return new Command(
                given.type().map(TypeName::type).orElse(type),
                given.number().orElse(number),
                given.cue().applyTo(cue),
                given.master().map(Master::number).applyTo(master),
                given.members().applyTo(members, List.of()),
                given.messages()
                        .map(all -> all.stream().map(Message::checked).toList())
                        .applyTo(messages, List.of()),
                given.consoleIds().applyTo(consoleIds, List.of()));
    }

    Command without(UUID member) {
        List<UUID> rest = members.stream().filter(id -> !id.equals(member)).toList();
        return new Command(type, number, cue, master, rest, messages, consoleIds);
    }

    /** Such as "list 15 cue 2". */
    public String label() {
        return WireNames.of(type) + " " + number + (cue == null ? "" : " cue " + cue);
    }
}
