package dev.showboard.common.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.showboard.common.errors.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimitTest {
    private static final long MB = 1 << 20;

    @Test
    void aShowMayReachItsLimitAndNotPassIt() {
        assertThatCode(() -> Limit.OBJECT_BYTES.requireForShow(64 * MB, 64 * MB))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> Limit.OBJECT_BYTES.requireForShow(64 * MB + 1, 64 * MB + 1))
                .hasMessageContaining("the size of objects: 64 MB for a show");
    }

    @Test
    void theLastFifthOfTheInstallationIsKeptForSmallerShows() {
        assertThatCode(() -> Limit.OBJECT_BYTES.requireForShow(40 * MB, 72 * MB))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> Limit.OBJECT_BYTES.requireForShow(40 * MB, 72 * MB + 1))
                .hasMessageContaining("90 MB for the installation");
        assertThatCode(() -> Limit.OBJECT_BYTES.requireForShow(9 * MB, 81 * MB)).doesNotThrowAnyException();
        assertThatThrownBy(() -> Limit.OBJECT_BYTES.requireForShow(9 * MB + 1, 81 * MB + 1))
                .isInstanceOf(Problem.class);
    }

    @Test
    void theManualGivesEveryLimitAsItIs() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("../../docs/limits.md"));
        for (Limit limit : Limit.values()) {
            String cells = Stream.of(limit.forDevice(), limit.forShow(), limit.forInstallation())
                    .map(amount -> amount == 0 ? " " : " " + limit.inWords(amount) + " ")
                    .collect(Collectors.joining("|", "|", "|"));
            assertThat(rows)
                    .as("%s with %s", limit.subject(), cells)
                    .anyMatch(row ->
                            row.toLowerCase(Locale.ROOT).startsWith("| " + limit.subject()) && row.contains(cells));
        }
    }
}
