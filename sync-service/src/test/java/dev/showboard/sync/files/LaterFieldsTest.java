package dev.showboard.sync.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.json.Json;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class LaterFieldsTest {
    private record LaterEvent(UUID showId, long version, String name, String note, List<String> tags, double fade) {}

    private final LaterFields later = LaterFields.of(LaterEvent.class);

    @Test
    void onlyWhatTheEventGainedIsCarriedInTheEventsOrder() {
        assertThat(picked("{'fade':0.1,'mood':'calm','version':3,'name':'Haze','note':'Slow'}"))
                .isEqualTo("{\"note\":\"Slow\",\"fade\":0.1}");
    }

    @Test
    void emptyValuesAreLeftOutAsOtherFieldsAre() {
        assertThat(picked("{'note':'','tags':[],'fade':null}")).isEqualTo("{}");
    }

    private String picked(String object) {
        return Json.write(later.pick(Json.read(object.replace('\'', '"'), JsonNode.class)::get));
    }
}
