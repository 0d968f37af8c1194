package dev.showboard.trigger.links;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.common.drivers.Drivers;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.drivers.Simulation;
import dev.showboard.common.drivers.Transmission;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.json.Input;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Random mixes of Gos, selections, barriers, stalls and cut connections, sent by the real driver to a model of a desk. */
class LanePropertyTest {
    private static final int RUNS = 400;
    private static final int STEPS = 80;

    /** {@code arrivals} are the places, among all that reached the desk, of this tap's own messages. */
    private record Tap(Transmission sent, long madeAt, List<Integer> arrivals, CompletableFuture<Void> outcome) {
        boolean is(Transmission.Order order) {
            return sent.order() == order;
        }

        int first() {
            return arrivals.get(0);
        }

        int last() {
            return arrivals.get(arrivals.size() - 1);
        }
    }

    private final Map<String, Integer> seen = new HashMap<>();

    @Test
    void noKeyStaysDownNoSequenceInterleavesAndNothingPassesABarrier() {
        for (int seed = 1; seed <= RUNS; seed++) {
            try {
                run(new Random(seed));
            } catch (AssertionError broken) {
                throw new AssertionError("With seed " + seed, broken);
            }
        }

        assertThat(seen)
                .as("what the runs met")
                .containsOnlyKeys("refused", "cut short", "passed a selection", "waited for a barrier");
    }

    private void run(Random random) {
        HandPace pace = new HandPace();
        Cable cable = new Cable(pace);
        Lane lane = new Lane(pace);
        Settings settings = Settings.from(
                Drivers.DEFAULT,
                Input.parse("{\"keyGapMs\":%d}".formatted(List.of(0, 1, 5, 50).get(random.nextInt(4)))));
        List<Tap> taps = new ArrayList<>();
        for (int step = 0; step < STEPS; step++) {
            switch (random.nextInt(20)) {
                case 0 -> cable.cut();
                case 1, 2 -> cable.mend();
                case 3 -> pace.stall(random.nextInt(1_500));
                case 4 -> {
                    cable.pull();
                    pace.pass(random.nextInt(800));
                    cable.cut();
                }
                case 5, 6, 7, 8, 9 -> pace.pass(random.nextInt(random.nextBoolean() ? 5 : 300));
                default -> taps.add(tap(lane, cable, pace, anyTransmission(random, settings)));
            }
        }
        pace.pass(10_000);
        cable.mend();

        Simulation desk = Drivers.DEFAULT.simulate(settings);
        cable.arrived.forEach(arrival -> desk.receive(arrival.message()));
        assertThat(desk.state().keysDown()).as("keys left down").isEmpty();
        taps.forEach(tap -> judge(tap, cable));
        List<Tap> arrived =
                taps.stream().filter(tap -> !tap.arrivals().isEmpty()).toList();
        for (int i = 0; i < arrived.size(); i++) {
            for (Tap later : arrived.subList(i + 1, arrived.size())) {
                judgeOrder(arrived.get(i), later, cable);
            }
        }
    }

    private void judge(Tap tap, Cable cable) {
        assertThat(tap.outcome()).as("every tap is answered").isDone();
        assertThat(tap.arrivals().stream()
                        .map(place -> cable.arrived.get(place).message())
                        .toList())
                .as("what arrives is the start of what was meant, with no gap")
                .isEqualTo(tap.sent().messages().subList(0, tap.arrivals().size()));
        if (tap.outcome().isCompletedExceptionally()) {
            note(tap.arrivals().isEmpty() ? "refused" : "cut short");
        }
        Simulation desk = Drivers.DEFAULT.simulate(Settings.NONE);
        if (!tap.arrivals().isEmpty() && !tap.is(Transmission.Order.AT_ONCE)) {
            cable.arrived.subList(0, tap.first()).forEach(arrival -> desk.receive(arrival.message()));
            assertThat(desk.state().keysDown())
                    .as("keys down as a sequence begins")
                    .isEmpty();
        }
        for (int i = 0; i < tap.arrivals().size(); i++) {
            Cable.Arrival arrival = cable.arrived.get(tap.arrivals().get(i));
            if (!tap.sent().cleanUp().contains(arrival.message())) {
                assertThat(arrival.atMillis() - tap.madeAt())
                        .as("the age of message %d", i)
                        .isLessThanOrEqualTo(
                                i == 0 ? 1_000 : 1_050 + i * (tap.sent().gapMillis() + 1L));
            }
        }
    }

    private void judgeOrder(Tap earlier, Tap later, Cable cable) {
        if (earlier.is(Transmission.Order.SEQUENCE) && later.is(Transmission.Order.AT_ONCE)) {
            if (later.first() < earlier.last()) {
                note("passed a selection");
            }
            return;
        }
        assertThat(later.first())
                .as("%s after %s", later.sent().order(), earlier.sent().order())
                .isGreaterThan(earlier.last());
        if (later.is(Transmission.Order.AT_ONCE)
                && cable.arrived.get(later.first()).atMillis() > later.madeAt()) {
            note("waited for a barrier");
        }
    }

    private void note(String what) {
        seen.merge(what, 1, Integer::sum);
    }

    /** Gives the lane a wire of this tap's own, which notes where its messages land. */
    private static Tap tap(Lane lane, Cable cable, HandPace pace, Transmission transmission) {
        List<Integer> arrivals = new ArrayList<>();
        CompletableFuture<Void> outcome;
        try {
            outcome = lane.send(
                    cable.noting(arrivals),
                    transmission,
                    new Turn(pace.nowMillis() + 1_000, pace.nanos(), false),
                    written -> {});
        } catch (Problem refusal) {
            outcome = CompletableFuture.failedFuture(refusal);
        }
        return new Tap(transmission, pace.nowMillis(), arrivals, outcome);
    }

    private static Transmission anyTransmission(Random random, Settings settings) {
        if (random.nextInt(6) == 0) {
            return Drivers.DEFAULT.releaseAll(settings);
        }
        ObjectType type = random.nextInt(3) == 0
                ? ObjectType.SCENE
                : List.of(ObjectType.values()).get(random.nextInt(ObjectType.values().length));
        UUID id = new UUID(0, 0);
        ShowObjectChanged object = new ShowObjectChanged(
                id, id, 1, 1, type, Integer.toString(1 + random.nextInt(200)), null, "", "gray", false, 7, List.of());
        return Drivers.DEFAULT.fire(object, Action.GO, settings);
    }
}
