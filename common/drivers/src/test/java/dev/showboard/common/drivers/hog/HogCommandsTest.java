package dev.showboard.common.drivers.hog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Transmission;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectChanged;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HogCommandsTest {
    private static final HogSettings PLAIN = new HogSettings(Dialect.ADDRESS, null, 1, true);

    @ParameterizedTest
    @CsvSource(textBlock = """
            LIST,  15,  ,    GO,      ADDRESS,  /hog/playback/go/0/15 f1.0
            LIST,  15,  10,  GO,      ADDRESS,  /hog/playback/go/0/15.10 f1.0
            LIST,  15,  2.5, GO,      ADDRESS,  /hog/playback/go/0/15.2.5 f1.0
            LIST,  15,  2,   HALT,    ADDRESS,  /hog/playback/halt/0/15 f1.0
            LIST,  15,  10,  RESUME,  ARGUMENT, /hog/playback/resume/0 i15
            LIST,  10,  ,    GO,      ARGUMENT, /hog/playback/go/0 i10
            LIST,  15,  2,   GO,      ARGUMENT, /hog/playback/go/0 f15.2
            SCENE, 4.5, ,    RELEASE, ADDRESS,  /hog/playback/release/1/4.5 f1.0
            SCENE, 0.0001, , GO,      ARGUMENT, /hog/playback/go/1 f1.0E-4
            MACRO, 7,   ,    HALT,    ARGUMENT, /hog/playback/halt/2 i7
            LIST,  515, 10,  GO,      STRING,   /hog/playback/go/0 s515.10
            LIST,  15,  2.5, GO,      STRING,   /hog/playback/go/0 s15.2.5
            LIST,  15,  2,   RELEASE, STRING,   /hog/playback/release/0 s15
            SCENE, 4.5, ,    GO,      STRING,   /hog/playback/go/1 s4.5
            """)
    void playbacksSendOneMessage(
            ObjectType type, String number, String cue, Action action, Dialect dialect, String expected) {
        assertThat(sent(object(type, number, cue, null), action, dialect, true)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"LIST,15,10", "LIST,15,2.5", "LIST,99999,1234", "SCENE,12345.6789,"})
    void whatAFloatCannotCarryIsRefused(ObjectType type, String number, String cue) {
        assertThatThrownBy(() -> sent(object(type, number, cue, null), Action.GO, Dialect.ARGUMENT, true))
                .hasMessageContaining("address dialect");
    }

    @ParameterizedTest
    @CsvSource({
        "SCENE,RESUME",
        "MACRO,RESUME",
        "GROUP,RELEASE",
        "COLOUR,HALT",
        "PLOT,RESUME",
        "BATCH,RELEASE",
        "BATCH,RESUME"
    })
    void anActionWithoutAMessageIsRefusedRatherThanSentAsGo(ObjectType type, Action action) {
        assertThatThrownBy(() -> sent(object(type, "1", null, 3), action, Dialect.ADDRESS, true))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.code()).isEqualTo(ErrorCode.UNSUPPORTED_ACTION));
    }

    @Test
    void keyedTypesAreTypedOnAClearedCommandLine() {
        assertThat(keys(object(ObjectType.COLOUR, "10.5", null, null), Action.GO, true))
                .isEqualTo("backspace backspace colour one zero period five enter");
        assertThat(keys(object(ObjectType.GROUP, "9", null, null), Action.GO, false))
                .isEqualTo("group nine enter");
        assertThat(keys(object(ObjectType.PLOT, "2", null, null), Action.GO, true))
                .isEqualTo("backspace backspace +pig fixture -pig two enter -pig");
    }

    @Test
    void aBatchPressesItsMastersKey() {
        assertThat(keys(object(ObjectType.BATCH, "1", null, 12), Action.GO, true))
                .isEqualTo("go/12");
        assertThat(keys(object(ObjectType.BATCH, "1", null, 12), Action.HALT, true))
                .isEqualTo("pause/12");
    }

    @Test
    void aBatchSendsAllItsMembersOrNone() {
        ShowObjectChanged batch = object(
                ObjectType.BATCH,
                "1",
                null,
                null,
                new ShowObjectChanged.Member(UUID.randomUUID(), ObjectType.LIST, "3", "10"),
                new ShowObjectChanged.Member(UUID.randomUUID(), ObjectType.SCENE, "4", null));
        assertThat(sent(batch, Action.GO, Dialect.ADDRESS, true))
                .isEqualTo("/hog/playback/go/0/3.10 f1.0 /hog/playback/go/1/4 f1.0");
        assertThatThrownBy(() -> sent(batch, Action.RESUME, Dialect.ADDRESS, true))
                .hasMessageContaining("resume a scene");
        assertThatThrownBy(() -> sent(batch, Action.GO, Dialect.ARGUMENT, true)).hasMessageContaining("3.10");
    }

    @Test
    void onlyOs5ResumesAScene() {
        ShowObjectChanged scene = object(ObjectType.SCENE, "4", null, null);

        assertThat(HogCommands.of(scene, Action.RESUME, new HogSettings(Dialect.STRING, Generation.OS_5, 1, true))
                        .messages())
                .containsExactly(OscMessage.of("/hog/playback/resume/1", "4"));
        assertThatThrownBy(() -> HogCommands.of(
                        scene, Action.RESUME, new HogSettings(Dialect.STRING, Generation.HOG_4, 1, true)))
                .hasMessageContaining("only Hog OS 5");
    }

    @ParameterizedTest
    @CsvSource({
        "LIST,,AT_ONCE",
        "SCENE,,AT_ONCE",
        "GROUP,,SEQUENCE",
        "PLOT,,SEQUENCE",
        "MACRO,,BARRIER",
        "BATCH,3,BARRIER"
    })
    void whatMayActOnAnyPlaybackIsABarrier(ObjectType type, Integer master, Transmission.Order order) {
        assertThat(HogCommands.of(object(type, "1", null, master), Action.GO, PLAIN)
                        .order())
                .isEqualTo(order);
    }

    @ParameterizedTest
    @CsvSource({
        "/cue/1/start,AT_ONCE",
        "/cue/*/stop,AT_ONCE",
        "/hog/playback/go/1/4,AT_ONCE",
        "/hog/playback/go/2/4,BARRIER",
        "/hog/hardware/maingo,BARRIER",
        "/hog/hardware/fader/3,BARRIER",
        "/hog/*/pig,BARRIER"
    })
    void ownMessagesAreOrderedByWhatTheyReach(String address, Transmission.Order order) {
        assertThat(HogCommands.own(List.of(OscMessage.of(address, 1f)), PLAIN).order())
                .isEqualTo(order);
    }

    @Test
    void cleaningUpLetsGoOfKeysAndMovesNoFader() {
        List<OscMessage> own = List.of(
                OscMessage.of("/hog/hardware/fader/0", 255f),
                OscMessage.of("/hog/hardware/flash/2", 1f),
                OscMessage.of("/hog/hardware/posmode", 1f));

        assertThat(HogCommands.own(own, PLAIN).cleanUp()).containsExactly(OscMessage.of("/hog/hardware/flash/2", 0f));
    }

    /** A press is its key's name; a lone down or up is marked + or -. */
    private static String keys(ShowObjectChanged object, Action action, boolean clear) {
        return sent(object, action, Dialect.ADDRESS, clear)
                .replace("/hog/hardware/", "")
                .replaceAll("(\\S+) f1.0 \\1 f0.0", "$1")
                .replaceAll("(\\S+) f1.0", "+$1")
                .replaceAll("(\\S+) f0.0", "-$1");
    }

    private static String sent(ShowObjectChanged object, Action action, Dialect dialect, boolean clear) {
        HogSupport.require(object, action);
        Transmission command = HogCommands.of(object, action, new HogSettings(dialect, null, 1, clear));
        return command.messages().stream()
                .map(message ->
                        message.address() + " " + message.arguments().get(0).tag() + message.firstValue())
                .collect(Collectors.joining(" "));
    }

    private static ShowObjectChanged object(
            ObjectType type, String number, String cue, Integer master, ShowObjectChanged.Member... members) {
        return new ShowObjectChanged(
                UUID.randomUUID(),
                UUID.randomUUID(),
                1,
                1,
                type,
                number,
                cue,
                "",
                "gray",
                false,
                master,
                List.of(members));
    }
}
