package dev.showboard.trigger.shows.catalog;

import dev.showboard.common.events.ShowObjectChanged;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.UUID;

/**
 * Makes the objects in memory share what they repeat: their show's id and their colour. It copies by reflection, so that a field which the event gains is kept with no change here.
 */
final class Sharing {
    private static final RecordComponent[] FIELDS = ShowObjectChanged.class.getRecordComponents();
    private static final Class<?>[] TYPES =
            Arrays.stream(FIELDS).map(RecordComponent::getType).toArray(Class<?>[]::new);

    private Sharing() {}

    static ShowObjectChanged of(UUID showId, ShowObjectChanged object) {
        try {
            Object[] values = new Object[FIELDS.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = switch (FIELDS[i].getName()) {
                    case "showId" -> showId;
                    case "color" -> object.color().intern();
                    default -> FIELDS[i].getAccessor().invoke(object);
                };
            }
            return ShowObjectChanged.class.getConstructor(TYPES).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
