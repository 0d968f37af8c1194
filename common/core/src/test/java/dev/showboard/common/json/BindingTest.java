package dev.showboard.common.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.showboard.common.errors.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BindingTest {
    enum Shade {
        DEEP_RED,
        BLUE
    }

    record Stretch(
            @Within(min = 0, max = 9) int from,
            @Within(min = 0, max = 9) int to) {
        Stretch {
            if (to < from) {
                throw Problem.invalid("to", "must not be less than from");
            }
        }
    }

    sealed interface Step {
        @JsonCreator
        static Step from(Field field) {
            return field.object().has("seconds") ? field.as(Wait.class) : field.as(Go.class);
        }
    }

    record Wait(@Within(min = 0, max = 60) double seconds) implements Step {}

    record Go(UUID id) implements Step {}

    record Request(
            Name name,
            @Nullable Shade shade,
            Optional<Boolean> locked,
            Patch<String> note,
            @Nullable Stretch stretch,
            @Nullable BigDecimal exact,
            @AtMost(2) @Nullable List<Step> steps) {}

    @Test
    void everyKindOfComponentIsBound() {
        Request request = bind("""
                'shade':' Deep-Red','locked':true,'note':'n','stretch':{'from':1.0,'to':2},'exact':0.1234567890123456789,
                'steps':[{'seconds':0.5}],'unknown':{'deep':[1]}""");

        assertThat(request)
                .isEqualTo(new Request(
                        new Name("x"),
                        Shade.DEEP_RED,
                        Optional.of(true),
                        Patch.to("n"),
                        new Stretch(1, 2),
                        new BigDecimal("0.1234567890123456789"),
                        List.of(new Wait(0.5))));
    }

    record Named(Name name, @JsonUnwrapped Stretch stretch) {}

    @ParameterizedTest
    @ValueSource(strings = {"", "'stretch':null,", "'stretch':{'from':5},"})
    void anUnwrappedRecordTakesItsFieldsFromTheSameObject(String decoy) {
        assertThat(Input.parse(("{" + decoy + "'to':2,'name':'x','from':1}").replace('\'', '"'))
                        .as(Named.class))
                .isEqualTo(new Named(new Name("x"), new Stretch(1, 2)));
    }

    record Refused() {
        @JsonCreator
        static Refused from(Field field) {
            if (field.isNumber()) {
                throw Problem.invalid("shade", "is never a number");
            }
            return new Refused();
        }
    }

    record Painted(List<Refused> coats) {}

    @Test
    void aSingleValueThatNamesItselfIsNotTakenForAnObject() {
        assertThatThrownBy(() -> Input.parse("{\"coats\":[1]}").as(Painted.class))
                .hasMessage("shade is never a number.");
    }

    @Test
    void absentIsToldFromNull() {
        assertThat(bind("'shade':null").note().applyTo("kept", "cleared")).isEqualTo("kept");
        assertThat(bind("'note':null").note().applyTo("kept", "cleared")).isEqualTo("cleared");
        assertThat(bind("'note':null").locked()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'locked':null                        | locked is required.
            'locked':'true'                      | locked must be true or false.
            'note':7                             | note must be text.
            'note':{'a':1}                       | note must be text.
            'shade':0                            | shade must be text.
            'shade':'green'                      | shade must be one of: deep-red, blue.
            'stretch':[]                         | stretch must be an object.
            'stretch':''                         | stretch must be an object.
            'stretch':7                          | stretch must be an object.
            'stretch':{'to':1}                   | stretch.from is required.
            'stretch':{'from':'1','to':1}        | stretch.from must be a number.
            'stretch':{'from':1.5,'to':2}        | stretch.from must be a whole number from 0 to 9.
            'stretch':{'from':1,'to':1e99}       | stretch.to must be a whole number from 0 to 9.
            'stretch':{'from':2,'to':1}          | stretch.to must not be less than from.
            'steps':{}                           | steps must be an array.
            'steps':[null]                       | steps[0] must be an object.
            'steps':[{'seconds':1},{'id':'1-2'}] | steps[1].id must be a UUID.
            'steps':[1,2,3]                      | steps has 3 entries; the limit is 2.
            """)
    void aMistakeIsNamedByItsPath(String fields, String detail) {
        assertThatThrownBy(() -> bind(fields)).isInstanceOf(Problem.class).hasMessage(detail);
    }

    @Test
    void whateverIsSentIsBoundOrRefusedAsAProblem() {
        List<String> names =
                List.of("shade", "locked", "note", "stretch", "exact", "steps", "from", "to", "id", "seconds");
        List<String> values = List.of(
                "null", "1", "-0.5", "''", "'blue'", "true", "[]", "{}", "[%s]", "{'%2$s':%1$s}", "{'from':1,'to':%s}");
        Random random = new Random(13);
        for (int round = 0; round < 5_000; round++) {
            String value = "1";
            for (int depth = 0; depth < 3; depth++) {
                value = values.get(random.nextInt(values.size()))
                        .formatted(value, names.get(random.nextInt(names.size())));
            }
            try {
                assertThat(bind("'" + names.get(random.nextInt(6)) + "':" + value)
                                .name())
                        .isEqualTo(new Name("x"));
            } catch (Problem refusal) {
                assertThat(refusal.toJson()).contains("\"field\"");
            }
        }
    }

    private static Request bind(String fields) {
        return Input.parse(("{'name':' x '," + fields + "}").replace('\'', '"')).as(Request.class);
    }
}
