package dev.showboard.trigger.shows.allowance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AllowanceTest {
    @Test
    void aUsualVenuesConsolesGetAllOfIt() {
        assertThat(Allowance.among(2, 20)).isEqualTo(Allowance.WHOLE);
        assertThat(Allowance.among(10, 4)).isEqualTo(Allowance.WHOLE);
    }

    @Test
    void noShowAndNoInstallationPassesItsLimit() {
        Random random = new Random(1);
        for (int run = 0; run < 1_000; run++) {
            int shows = 1 + random.nextInt(random.nextBoolean() ? 5 : 500);
            List<Integer> ofShows = IntStream.range(0, shows)
                    .map(show -> 1 + random.nextInt(100))
                    .mapToObj(consoles ->
                            consoles * Allowance.among(consoles, shows).playbacks())
                    .toList();
            assertThat(ofShows).allMatch(playbacks -> playbacks <= 20_000);
            assertThat(ofShows.stream().mapToInt(playbacks -> playbacks).sum()).isLessThanOrEqualTo(80_000);
        }
    }
}
