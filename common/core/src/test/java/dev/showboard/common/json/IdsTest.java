package dev.showboard.common.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class IdsTest {
    private static final String FORM = "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";
    private static final String STRAYS = "0aF-gG /:@`+１";

    @Test
    void onlyTheCanonicalFormIsAnId() {
        Random random = new Random(1);
        int accepted = 0;
        for (int run = 0; run < 5_000; run++) {
            StringBuilder text = new StringBuilder(new UUID(random.nextLong(), random.nextLong()).toString());
            int at = random.nextInt(text.length());
            int stray = random.nextInt(STRAYS.length());
            text.replace(at, at + random.nextInt(2), STRAYS.substring(stray, stray + random.nextInt(2)));
            boolean isId = Ids.isId(text.toString());

            assertThat(isId).as("%s", text).isEqualTo(text.toString().matches(FORM));
            accepted += isId ? 1 : 0;
        }
        assertThat(accepted).isBetween(1_000, 2_500);
    }
}
