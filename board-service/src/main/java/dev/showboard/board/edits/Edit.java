package dev.showboard.board.edits;

import dev.showboard.board.geometry.GridRect;
import dev.showboard.common.events.Action;
import dev.showboard.common.json.Field;
import dev.showboard.common.json.Input;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Ops that apply whole or not at all, and once only. */
record Edit(UUID editId, List<Op> ops) {
    static final int MAX_OPS = 10_000;

    private enum Kind {
        ADD,
        UPDATE,
        REMOVE
    }

    static Edit from(Input input) {
        UUID editId = input.required("editId").id();
        Field ops = input.required("ops");
        List<Op> read =
                ops.list(MAX_OPS).stream().map(Field::object).map(Edit::op).toList();
        if (read.isEmpty()) {
            throw ops.invalid("must hold at least one op");
        }
        return new Edit(editId, read);
    }

    Set<UUID> itemIds() {
        return ops.stream().map(Op::id).collect(Collectors.toSet());
    }

    /** Whether it only moves and resizes items, and so changes nothing that a tap does. */
    boolean onlyArranges() {
        return ops.stream()
                .allMatch(op -> op instanceof Op.Update update && update.set().isOnlyGeometry());
    }

    private static Op op(Input op) {
        Kind kind = op.required("op").oneOf(Kind.class);
        UUID id = op.required("id").id();
        return switch (kind) {
            case ADD ->
                new Op.Add(
                        id,
                        op.required("objectId").id(),
                        units(op.required("x")),
                        units(op.required("y")),
                        units(op.required("width")),
                        units(op.required("height")),
                        op.optional("action").map(Edit::action).orElse(Action.GO),
                        op.optional("toggle").map(Field::bool).orElse(false),
                        op.optional("confirm").map(Field::bool).orElse(false));
            case UPDATE -> new Op.Update(id, fields(op), expected(op));
            case REMOVE -> new Op.Remove(id, expected(op));
        };
    }

    private static ItemFields expected(Input op) {
        return op.optional("expect").map(Field::object).map(Edit::fields).orElse(ItemFields.NONE);
    }

    private static ItemFields fields(Input input) {
        return new ItemFields(
                input.change("objectId").map(Field::id),
                input.change("x").map(Edit::units),
                input.change("y").map(Edit::units),
                input.change("width").map(Edit::units),
                input.change("height").map(Edit::units),
                input.change("action").map(Edit::action),
                input.change("toggle").map(Field::bool),
                input.change("confirm").map(Field::bool));
    }

    private static int units(Field field) {
        return field.whole(-GridRect.LIMIT, GridRect.LIMIT);
    }

    private static Action action(Field field) {
        return field.oneOf(Action.class);
    }
}
