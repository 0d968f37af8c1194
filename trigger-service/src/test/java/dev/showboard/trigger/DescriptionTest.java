package dev.showboard.trigger;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.showboard.testing.Descriptions;
import java.io.File;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptionTest {
    @Test
    void eachRouteTakesAndGivesWhatIsDescribed() {
        Descriptions routes = new Descriptions();
        // These hold drivers' settings, or share a record or a schema with a route that has more to say.
        // The test below holds their fields equal instead.
        Stream.of(
                        "POST /consoles",
                        "GET /consoles",
                        "GET /consoles/{id}",
                        "PATCH /consoles/{id}",
                        "POST /consoles/{id}/switch-over",
                        "GET /consoles/status",
                        "GET /consoles/{id}/simulator",
                        "GET /consoles/{id}/received",
                        "GET /consoles/{id}/traffic",
                        "GET /triggers",
                        "POST /triggers",
                        "POST /triggers/by-name",
                        "POST /triggers/release-all",
                        "POST /triggers/test")
                .forEach(routes::except);
        routes.check("dev.showboard.trigger");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Console         | shows.consoles.ConsoleView             | dialect hogVersion keyGapMs clearCommandLine
            NewConsole      | shows.consoles.NewConsole              | dialect hogVersion keyGapMs clearCommandLine
            ConsolePatch    | shows.consoles.ConsolePatch            | dialect hogVersion keyGapMs clearCommandLine
            ConsoleTest     | deciding.TapRequest$TestFields         | dialect
            ConsoleStatus   | shows.status.ShowStatus$ConsoleStatus  | hogVersion
            ShowStatus      | shows.status.ShowStatus                |
            Playback        | shows.status.ShowStatus$PlaybackStatus |
            ReceivedMessage | links.Traffic$Entry                    |
            Trigger         | deciding.TapRequest$OneObject          |
            NamedTrigger    | deciding.TapRequest$Named              |
            ReleaseAll      | deciding.TapRequest$ReleaseAll         |
            TriggerResult   | record.journal.TapResult               |
            HistoryEntry    | record.history.HistoryResource$Entry   |
            """)
    void aRecordAndItsDriversHaveTheDescribedFields(String schema, String type, @Nullable String ofDrivers)
            throws Exception {
        JsonNode api = new YAMLMapper().readTree(new File("../api/openapi.yaml"));
        Stream<String> inCode = Stream.concat(
                fieldsOf(Class.forName("dev.showboard.trigger." + type)),
                ofDrivers == null ? Stream.empty() : Stream.of(ofDrivers.split(" ")));

        assertThat(inCode)
                .hasSameElementsAs(
                        fieldsOf(api.at("/components/schemas/" + schema), api).toList());
    }

    private static Stream<String> fieldsOf(Class<?> type) {
        return Stream.of(type.getRecordComponents())
                .filter(field -> !field.getAccessor().isAnnotationPresent(JsonAnyGetter.class))
                .flatMap(field -> field.getAccessor().isAnnotationPresent(JsonUnwrapped.class)
                        ? fieldsOf(field.getType())
                        : Stream.of(field.getName()));
    }

    private static Stream<String> fieldsOf(JsonNode schema, JsonNode api) {
        return schema.has("$ref")
                ? fieldsOf(api.at(schema.get("$ref").asText().substring(1)), api)
                : Stream.concat(
                        schema.path("properties").propertyStream().map(Map.Entry::getKey),
                        schema.path("allOf").valueStream().flatMap(part -> fieldsOf(part, api)));
    }
}
