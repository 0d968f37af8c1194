package dev.showboard.common.drivers.hog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.drivers.Effect;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Report;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HogReportsTest {
    private final HogDriver hog = new HogDriver();

    @ParameterizedTest
    @CsvSource(textBlock = """
            go/0/1.32.599998,     1,   32.6
            go/0/1.32.600002,     1,   32.6
            go/0/1.9.9999999,     1,   10
            go/0/1.32.000000,     1,   32
            go/0/1.2.50,          1,   2.5
            go/0/15.10,           15,  10
            go/0/015.02,          15,  2
            go/0/1.2.123400,      1,   2.1234
            go/0/1.5000.100098,   1,   5000.1
            go/0/1.99999.101562,  1,   99999.1
            go/0/1.2.123456789,   1,   2.123
            go/1/4.599999,        4.6,
            go/1/4.000000,        4,
            """)
    void aReportedNumberIsReadThroughItsNoise(String report, String number, String cue) {
        assertThat(PlaybackMessage.read(OscMessage.of("/hog/playback/" + report, 1f)))
                .hasValueSatisfying(
                        effect -> assertThat(effect).extracting("number", "cue").containsExactly(number, cue));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"go/0/", "go/0/1.", "go/0/1.2.3.4", "go/0/-1", "go/0/1e3", "go/3/1", "go/0/123456", "go/0/١"})
    void whatIsNoNumberIsNoReport(String report) {
        assertThat(hog.read(OscMessage.of("/hog/playback/" + report, 1f))).isEqualTo(new Report.Other(false));
    }

    @Test
    void everyCueOfUpToSixDigitsSurvivesBeingReportedByAHog4() {
        Random random = new Random(11);
        for (int i = 0; i < 20_000; i++) {
            String cue = BigDecimal.valueOf(1 + random.nextInt(999_999), 1 + random.nextInt(4))
                    .stripTrailingZeros()
                    .toPlainString();
            Dialect dialect = random.nextBoolean() ? Dialect.STRING : Dialect.ADDRESS;
            Effect.OnOne go = new Effect.OnOne(ObjectType.LIST, "15", cue, Action.GO);

            List<OscMessage> reports = new VirtualHog(Generation.HOG_4).receive(PlaybackMessage.of(go, dialect));

            assertThat(reports.stream().map(hog::read)).containsExactly(new Report.Played(go));
        }
    }

    @Test
    void releaseAllIsSeenInTheMessagesOnlyOnceReleaseIsPressedWithPig() {
        List<OscMessage> keys = HogCommands.releaseAll(new HogSettings(Dialect.ADDRESS, null, 1, true))
                .messages();

        assertThat(hog.effectsOf(keys)).containsExactly(new Effect.AllReleased());
        assertThat(hog.effectsOf(keys.subList(0, 1))).isEmpty();
        assertThat(hog.effectsOf(keys.subList(1, 3))).isEmpty();
    }
}
