package dev.showboard.board.edits;

import dev.showboard.board.geometry.GridRect;
import dev.showboard.board.geometry.Overlap;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.BoardChanged.Item;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an edit comes to, worked out from the items that it names alone.
 *
 * @param written items added or changed, as they end up
 * @param replaced ids of stored items that were changed or removed
 * @param objectIds the objects that the edit points items at
 */
record EditOutcome(List<Item> written, List<UUID> removed, List<UUID> replaced, Set<UUID> objectIds) {
    /** Throws the reason if the edit breaks a rule. Overlap is judged on the final state, so two items can swap. */
    static EditOutcome of(List<Op> ops, List<Item> named, int minItemSize) {
        Map<UUID, Item> before = named.stream().collect(Collectors.toMap(Item::id, item -> item));
        Map<UUID, Item> after = new LinkedHashMap<>(before);
        Set<UUID> objectIds = new HashSet<>();
        for (Op op : ops) {
            if (op instanceof Op.Add add) {
                if (after.putIfAbsent(add.id(), largeEnough(add.item(), minItemSize)) != null) {
                    throw idInUse();
                }
                objectIds.add(add.objectId());
            } else if (op instanceof Op.Update update) {
                after.put(op.id(), updated(asExpected(after.get(op.id()), update.expect()), update.set(), minItemSize));
                update.set().objectId().ifPresent(objectIds::add);
            } else if (op instanceof Op.Remove remove) {
                asExpected(after.remove(op.id()), remove.expect());
            }
        }
        if (Overlap.among(after.values().stream().map(GridRect::of).toList())) {
            throw Overlap.problem();
        }
        Stream<Item> written = after.values().stream().filter(item -> !item.equals(before.get(item.id())));
        Stream<UUID> removed = before.keySet().stream().filter(id -> !after.containsKey(id));
        Stream<Item> replaced = named.stream().filter(item -> !item.equals(after.get(item.id())));
        return new EditOutcome(
                written.toList(), removed.toList(), replaced.map(Item::id).toList(), objectIds);
    }

    static Problem idInUse() {
        return ErrorCode.CONFLICT.because("A tile with that id already exists.");
    }

    int growth() {
        return written.size() - replaced.size();
    }

    private static Item updated(Item item, ItemFields set, int minItemSize) {
        Item updated = set.applyTo(item);
        // An item made before the minimum was raised stays valid until it is resized.
        boolean resized = updated.width() != item.width() || updated.height() != item.height();
        return resized ? largeEnough(updated, minItemSize) : updated;
    }

    private static Item asExpected(@Nullable Item item, @Nullable ItemFields expected) {
        if (item == null) {
            throw ErrorCode.UNKNOWN_ITEM.because("That tile is no longer on the board.");
        }
        if (expected != null && !expected.applyTo(item).equals(item)) {
            throw ErrorCode.CONFLICT.because("That tile has been changed by someone else.");
        }
        return item;
    }

    private static Item largeEnough(Item item, int minItemSize) {
        if (item.width() < minItemSize || item.height() < minItemSize) {
            throw ErrorCode.TOO_SMALL.because(
                    "Tiles on this board are at least " + minItemSize + " × " + minItemSize + ".");
        }
        return item;
    }
}
