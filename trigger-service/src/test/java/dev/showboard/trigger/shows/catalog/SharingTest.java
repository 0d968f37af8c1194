package dev.showboard.trigger.shows.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.json.Json;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SharingTest {
    @Test
    void aCopyEqualsItsOriginalAndSharesItsShowsIdAndItsColour() {
        UUID show = UUID.randomUUID();
        ShowObjectChanged read = Json.read(Json.write(Heavy.macros(show, 1).get(0)), ShowObjectChanged.class);

        ShowObjectChanged copy = Sharing.of(show, read);

        assertThat(copy).isEqualTo(read);
        assertThat(copy.showId()).isSameAs(show);
        assertThat(copy.color()).isSameAs(read.color().intern());
    }
}
