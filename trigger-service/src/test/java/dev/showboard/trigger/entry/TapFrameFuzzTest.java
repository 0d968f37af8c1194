package dev.showboard.trigger.entry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.access.Device;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Input;
import dev.showboard.common.json.Json;
import dev.showboard.common.threads.Stalls;
import dev.showboard.fuzzing.Fuzzer;
import dev.showboard.trigger.deciding.Intent;
import dev.showboard.trigger.deciding.TapRequest;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class TapFrameFuzzTest {
    private static final long NOW = 1_800_000_000_000L;
    private static final UUID ID = UUID.fromString("6f1c2a34-0b7d-4c1e-9a55-3d2e1f0a9b8c");
    private static final List<Function<Input, TapRequest>> TARGETS = List.of(
            input -> input.as(TapRequest.OneObject.class),
            input -> input.as(TapRequest.ReleaseAll.class),
            input -> input.as(TapRequest.Named.class),
            input -> input.as(TapRequest.TestFields.class).trying(input));

    @Test
    void anyFrameIsRefusedWithAReasonOrLivesASecondAtMost() throws Exception {
        Fuzzer.run(
                TapFrameFuzzTest.class,
                Stream.of(
                                "{'type':'trigger','triggerId':'ID','objectId':'ID','itemId':'ID','action':'halt','objectVersion':3,'sentAt':1799999999900.5}",
                                "{'type':'release-all','showId':'ID','sentAt':1.7e12}",
                                "{'show':'Gala \\u00e9','type':'list','number':15,'cue':'2.50'}",
                                "{'consoleId':'ID','list':1e1,'dialect':'string'}",
                                Stalls.HELD_FRAME + 1500)
                        .map(frame -> frame.replace('\'', '"')
                                .replace("\"ID\"", "\"" + ID + "\"")
                                .getBytes(UTF_8))
                        .toList());
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        String frame = new String(bytes, UTF_8);
        SocketArrivals arrivals = new SocketArrivals(NOW - 60_000);
        arrivals.opened(NOW - 60_000);
        arrivals.takeNote(frame);
        for (Function<Input, TapRequest> target : TARGETS) {
            try {
                TapRequest request = target.apply(Input.parse(frame));
                long madeAt = new TapAges().madeAt(Device.admin(), request.sentAt(), arrivals.of(NOW, 0), NOW);
                assertThat(Intent.of(request, madeAt).deadline()).isLessThanOrEqualTo(NOW + 1_000);
            } catch (Problem refusal) {
                assertThat(Json.write(refusal.detail())).hasSizeBetween(3, 2_000);
            }
        }
    }
}
