package dev.showboard.board.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged.Item;
import dev.showboard.common.json.Input;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditTest {
    private static final UUID ID = UUID.randomUUID();
    private static final UUID OBJECT = UUID.randomUUID();
    private static final Item ITEM = new Item(ID, OBJECT, 1, 2, 3, 4, Action.GO, false, false);

    @Test
    void anAddedItemGoesWithoutAskingUnlessToldOtherwise() {
        String add = "{'op':'add','id':ID,'objectId':OBJECT,'x':1,'y':2.0,'width':3,'height':4";

        assertThat(written(add + "}")).containsExactly(ITEM);
        assertThat(written(add + ",'action':null,'toggle':null,'confirm':null,'later':{'x':9}}"))
                .containsExactly(ITEM);
        assertThat(written(add + ",'action':'release','toggle':true,'confirm':true}"))
                .containsExactly(new Item(ID, OBJECT, 1, 2, 3, 4, Action.RELEASE, true, true));
    }

    @Test
    void anUpdateKeepsWhatItDoesNotName() {
        Item moved = new Item(ID, OBJECT, 7, 2, 3, 4, Action.GO, false, false);

        assertThat(written("{'op':'update','id':ID,'x':7,'expect':{'x':1}}", ITEM))
                .containsExactly(moved);
        assertThat(written("{'op':'update','id':ID,'x':7,'expect':null}", ITEM)).containsExactly(moved);
        assertThat(written("{'op':'update','id':ID}", ITEM)).isEmpty();
    }

    @Test
    void anExpectationThatNoItemCouldMeetIsAConflict() {
        assertThatThrownBy(() -> written("{'op':'remove','id':ID,'expect':{'width':0}}", ITEM))
                .hasMessage("That tile has been changed by someone else.");
    }

    @Test
    void onlyMovesAndResizesLeaveTapsAsTheyWere() {
        assertThat(edit("{'op':'update','id':ID,'x':1,'height':2}").onlyArranges())
                .isTrue();
        assertThat(edit("{'op':'update','id':ID,'x':1,'confirm':false}").onlyArranges())
                .isFalse();
        assertThat(edit("{'op':'remove','id':ID}").onlyArranges()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                              | ops must hold at least one op.
            null                                            | ops[0] must be an object.
            7                                               | ops[0] must be an object.
            {'id':ID}                                       | ops[0].op is required.
            {'op':'remove'}                                 | ops[0].id is required.
            {'op':'update','id':'1-2-3-4-5'}                | ops[0].id must be a UUID.
            {'op':'update','id':ID,'x':null}                | ops[0].x is required.
            {'op':'update','id':ID,'toggle':'true'}         | ops[0].toggle must be true or false.
            {'op':'update','id':ID,'expect':[]}             | ops[0].expect must be an object.
            {'op':'remove','id':ID,'expect':{'y':'1'}}      | ops[0].expect.y must be a number.
            {'op':'add','id':ID,'objectId':OBJECT,'x':0.5}  | ops[0].x must be a whole number from -1000000000 to 1000000000.
            """)
    void aMistakeIsNamedWithItsField(String op, String detail) {
        assertThatThrownBy(() -> edit(op)).hasMessage(detail);
    }

    private static List<Item> written(String op, Item... stored) {
        return EditOutcome.of(edit(op).ops(), List.of(stored), 1).written();
    }

    private static Edit edit(String op) {
        String json = ("{'editId':ID,'ops':[" + op + "]}")
                .replace("ID", "'" + ID + "'")
                .replace("OBJECT", "'" + OBJECT + "'");
        return Input.parse(json.replace('\'', '"')).as(Edit.class);
    }
}
