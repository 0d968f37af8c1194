package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.events.Action;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** One board's items in the order of their ids, packed into a fifth of what objects would take. It never changes. */
final class ItemList extends AbstractList<Item> {
    static final ItemList EMPTY = new ItemList(0);
    static final int ITEM_BYTES = 33;

    private static final List<Action> ACTIONS = List.of(Action.values());
    private static final int IDS = 4;

    // For each item, the two halves of its id and then of its object's.
    private final long[] ids;
    // Its action's ordinal, doubled, plus one for a toggle.
    private final byte[] options;

    private ItemList(int size) {
        this.ids = new long[IDS * size];
        this.options = new byte[size];
    }

    @Override
    public int size() {
        return options.length;
    }

    @Override
    public Item get(int i) {
        return new Item(idAt(IDS * i), idAt(IDS * i + 2), ACTIONS.get(options[i] / 2), options[i] % 2 == 1);
    }

    boolean offers(UUID objectId, Action action) {
        for (int i = 0; i < options.length; i++) {
            if (ids[IDS * i + 2] == objectId.getMostSignificantBits()
                    && ids[IDS * i + 3] == objectId.getLeastSignificantBits()) {
                Item item = get(i);
                if (item.action() == action || (item.toggle() && (action == Action.GO || action == Action.RELEASE))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Moving items changes nothing here, and so copies nothing. */
    ItemList with(List<UUID> removed, List<Item> written) {
        Map<UUID, Optional<Item>> changes = new TreeMap<>();
        removed.forEach(id -> changes.put(id, Optional.empty()));
        written.forEach(item -> changes.put(item.id(), Optional.of(item)));
        changes.entrySet().removeIf(change -> change.getValue().equals(find(change.getKey())));
        if (changes.isEmpty()) {
            return this;
        }
        int growth = changes.entrySet().stream()
                .mapToInt(change -> (change.getValue().isPresent() ? 1 : 0)
                        - (find(change.getKey()).isPresent() ? 1 : 0))
                .sum();
        ItemList next = new ItemList(size() + growth);
        int from = 0;
        int to = 0;
        for (Map.Entry<UUID, Optional<Item>> change : changes.entrySet()) {
            int place = placeFor(change.getKey());
            copy(from, next, to, place - from);
            to += place - from;
            from = isAt(place, change.getKey()) ? place + 1 : place;
            if (change.getValue().isPresent()) {
                next.pack(to++, change.getValue().get());
            }
        }
        copy(from, next, to, size() - from);
        return next;
    }

    private Optional<Item> find(UUID id) {
        int place = placeFor(id);
        return isAt(place, id) ? Optional.of(get(place)) : Optional.empty();
    }

    /** Of the first item whose id is not lower. */
    private int placeFor(UUID id) {
        int low = 0;
        for (int high = size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (idAt(IDS * middle).compareTo(id) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean isAt(int place, UUID id) {
        return place < size() && idAt(IDS * place).equals(id);
    }

    private UUID idAt(int offset) {
        return new UUID(ids[offset], ids[offset + 1]);
    }

    private void copy(int from, ItemList target, int to, int count) {
        System.arraycopy(ids, IDS * from, target.ids, IDS * to, IDS * count);
        System.arraycopy(options, from, target.options, to, count);
    }

    private void pack(int i, Item item) {
        ids[IDS * i] = item.id().getMostSignificantBits();
        ids[IDS * i + 1] = item.id().getLeastSignificantBits();
        ids[IDS * i + 2] = item.objectId().getMostSignificantBits();
        ids[IDS * i + 3] = item.objectId().getLeastSignificantBits();
        options[i] = (byte) (2 * ACTIONS.indexOf(item.action()) + (item.toggle() ? 1 : 0));
    }
}
