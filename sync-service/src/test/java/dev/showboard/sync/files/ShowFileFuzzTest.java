package dev.showboard.sync.files;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Json;
import dev.showboard.fuzzing.Fuzzer;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

public class ShowFileFuzzTest {
    private static final String SHOW = """
            {"format":"showboard-show","version":1,"show":{"name":"Gala"},
            "consoles":[{"id":"a","name":"A","host":"127.0.0.1","port":7001,"dialect":"string","keyGapMs":2},
            {"id":"b","name":"B","virtual":true,"backupFor":"a","hogVersion":5}],
            "objects":[{"id":"l","type":"list","number":"1","cue":"2.5"},{"id":"t","type":"batch","number":"1","members":["l"]},
            {"id":"m","type":"macro","number":"2","consoleIds":["a"],
            "messages":[{"address":"/go","args":[{"type":"f","value":1.5e3},{"type":"s","value":"\\u00e9"},{"type":"T"}]}]}],
            "boards":[{"name":"Main","minItemSize":1,"viewport":{"panX":-1.5,"panY":0,"zoom":1},
            "items":[{"objectId":"l","x":0,"y":0,"width":1,"height":2,"action":"halt","toggle":false}]}]}""";

    @Test
    void anyFileIsRefusedWithAReasonOrReadsTheSameOnceWrittenAgain() throws Exception {
        assertThat(read(SHOW.getBytes(UTF_8)).objects()).hasSize(3);
        Fuzzer.run(ShowFileFuzzTest.class, List.of(SHOW.getBytes(UTF_8), SHOW.getBytes(UTF_16LE)));
    }

    public static void fuzzerTestOneInput(byte[] file) {
        ShowFile show;
        try {
            show = read(file);
        } catch (Problem refusal) {
            assertThat(refusal.code()).isEqualTo(ErrorCode.UNREADABLE_FILE);
            return;
        }
        assertThat(read(Json.write(show).getBytes(UTF_8))).isEqualTo(show);
    }

    private static ShowFile read(byte[] file) {
        return ShowFileReader.read(() -> new ByteArrayInputStream(file));
    }
}
