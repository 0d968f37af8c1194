package dev.showboard.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.access.Role;
import dev.showboard.common.json.AtMost;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.Within;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapesTest {
    private static final String SCHEMA = """
            {'type':'object','required':['role'],'properties':{
                'role':{'type':'string','enum':['viewer','operator','editor','admin']},
                'sizes':{'type':'array','maxItems':3,'items':{'type':'integer'}},
                'level':{'type':'integer','minimum':1,'maximum':9}}}""";

    record Body(
            Role role,
            @AtMost(3) Optional<List<Long>> sizes,
            @Within(min = 1, max = 9) @Nullable Integer level) {}

    @Test
    void aTrueDescriptionHasNoDifferences() {
        assertThat(differences(SCHEMA, true)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'level':{          | 'height':{         | body has the fields
            ['role']           | ['role','level']   | body.level is required
            ['role']           | []                 | body.role is required
            ,'admin'           | ,'owner'           | body.role takes
            'maxItems':3       | 'maxItems':4       | body.sizes has at most
            'maximum':9        | 'maximum':8        | body.level is at most
            {'type':'integer'} | {'type':'boolean'} | body.sizes[] is integer
            """)
    void eachKindOfDifferenceIsFound(String from, String to, String found) {
        assertThat(differences(SCHEMA.replace(from, to), true))
                .singleElement()
                .asString()
                .startsWith(found);
    }

    @Test
    void anAnswerThatMayBeNullMustSaySo() {
        assertThat(differences(SCHEMA.replace("['role']", "['role','sizes','level']"), false))
                .singleElement()
                .asString()
                .startsWith("body.level may be null");
    }

    private static List<String> differences(String schema, boolean isRequest) {
        Shapes shapes = new Shapes(isRequest, new ArrayList<>());
        shapes.compare(
                "body", Json.MAPPER.constructType(Body.class), Json.read(schema.replace('\'', '"'), JsonNode.class));
        return shapes.differences();
    }
}
