package dev.showboard.sync.records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.OwnMessage;
import dev.showboard.common.events.ShowObjectChanged;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RecordWriteTest {
    @Test
    void anObjectsRecordHasTheShapeOfItsOwnersAnswer() {
        UUID show = UUID.randomUUID();
        UUID id = UUID.randomUUID();
        UUID other = UUID.randomUUID();
        var member = new ShowObjectChanged.Member(other, ObjectType.SCENE, "4", null);
        var message = new OwnMessage("/go", List.of(new OwnMessage.Argument("f", 0.1)));
        var event = new ShowObjectChanged(
                show,
                id,
                7,
                5,
                ObjectType.BATCH,
                "1",
                null,
                "All",
                "red",
                true,
                null,
                List.of(member),
                List.of(message),
                List.of(other));

        assertThat(RecordWrite.of(event).data()).isEqualTo("""
                {"id":"%s","showId":"%s","type":"batch","number":"1","cue":null,"name":"All","color":"red","outlined":true,\
                "master":null,"members":["%s"],"messages":[{"address":"/go","args":[{"type":"f","value":0.1}]}],\
                "consoleIds":["%s"],"version":7}""".formatted(id, show, other, other));
    }
}
