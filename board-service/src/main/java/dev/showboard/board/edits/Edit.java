package dev.showboard.board.edits;

import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.AtMost;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Ops that apply whole or not at all, and once only. */
public record Edit(UUID editId, @AtMost(10_000) List<Op> ops) {
    public Edit {
        if (ops.isEmpty()) {
            throw Problem.invalid("ops", "must hold at least one op");
        }
    }

    Set<UUID> itemIds() {
        return ops.stream().map(Op::id).collect(Collectors.toSet());
    }

    /** Whether it only moves and resizes items, and so changes nothing that a tap does. */
    boolean onlyArranges() {
        return ops.stream()
                .allMatch(op -> op instanceof Op.Update update && update.set().isOnlyGeometry());
    }
}
