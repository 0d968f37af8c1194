package dev.showboard.showobject.objects;

import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.json.WireNames;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** All that decides what an object sends. Changing any of it makes taps on older versions stale. */
record Command(
        ObjectType type,
        ObjectNumber number,
        @Nullable ObjectNumber cue,
        @Nullable Integer master,
        List<UUID> members,
        Output output) {
    static final int MAX_MEMBERS = 200;

    Command {
        members = List.copyOf(members);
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
        if (!output.messages().isEmpty() && (master != null || !members.isEmpty())) {
            throw Problem.invalid("messages", "cannot be combined with master or members; clear one of them");
        }
        if (Set.copyOf(members).size() < members.size()) {
            throw Problem.invalid("members", "names an object twice, which would fire it twice");
        }
    }

    Command without(UUID member) {
        return new Command(
                type,
                number,
                cue,
                master,
                members.stream().filter(id -> !id.equals(member)).toList(),
                output);
    }

    /** Such as "list 15 cue 2". */
    String label() {
        return WireNames.of(type) + " " + number + (cue == null ? "" : " cue " + cue);
    }
}
