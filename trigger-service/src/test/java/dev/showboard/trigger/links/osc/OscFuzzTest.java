package dev.showboard.trigger.links.osc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.drivers.Driver;
import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.drivers.Simulation;
import dev.showboard.common.json.Json;
import dev.showboard.fuzzing.Fuzzer;
import java.util.List;
import org.junit.jupiter.api.Test;

public class OscFuzzTest {
    @Test
    void anyPacketIsReadByEveryDriverAndSimulatorWithoutFault() throws Exception {
        List<OscMessage> messages = List.of(
                OscMessage.of("/hog/playback/go/0/1.32.599998", 1f),
                OscMessage.of("/hog/playback/go/0", "515.10"),
                OscMessage.of("/hog/playback/go/0", 15.2f),
                OscMessage.of("/hog/playback/release/1", 4),
                OscMessage.of("/hog/status/commandline", "Group 1"),
                OscMessage.of("/hog/hardware/backspace", 1f));
        Fuzzer.run(
                OscFuzzTest.class,
                List.of(
                        OscEncoder.bundle(messages),
                        OscEncoder.encode(messages.get(0)),
                        OscEncoder.encode(messages.get(2))));
    }

    public static void fuzzerTestOneInput(byte[] packet) {
        List<OscMessage> messages = OscDecoder.decode(packet);
        for (Driver driver : Drivers.ALL) {
            messages.forEach(driver::read);
            driver.effectsOf(messages);
            if (driver.description().simulator()) {
                Simulation desk = driver.simulate(Settings.NONE);
                messages.forEach(message -> desk.receive(message).forEach(OscFuzzTest::survivesTheWire));
            }
        }
        for (OscMessage message : messages) {
            Json.write(message);
            if (message.arguments().stream().allMatch(argument -> "ifsTF".indexOf(argument.tag()) >= 0)) {
                survivesTheWire(message);
            }
        }
    }

    private static void survivesTheWire(OscMessage message) {
        assertThat(OscDecoder.decode(OscEncoder.encode(message))).isEqualTo(List.of(message));
    }
}
