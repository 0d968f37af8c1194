package dev.showboard.launcher.frontdoor.reception;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CrowdTest {
    private final Crowd<String> crowd = new Crowd<>(3);

    @Test
    void whoeverHoldsMostLosesTheirOldest() {
        assertThat(crowd.enter("panel", "bar")).isEmpty();
        assertThat(crowd.enter("first", "greedy")).isEmpty();
        assertThat(crowd.enter("second", "greedy")).isEmpty();

        assertThat(crowd.enter("third", "greedy")).contains("first");
        assertThat(crowd.enter("tablet", "stage")).contains("second");
        assertThat(crowd.enter("phone", "foyer")).contains("panel");
    }

    @Test
    void leavingOrChangingHolderTakesNoPlace() {
        crowd.enter("a", "one");
        crowd.enter("b", "one");
        crowd.enter("c", "one");
        crowd.leave("a");
        crowd.leave("a");

        assertThat(crowd.enter("d", "two")).isEmpty();
        assertThat(crowd.enter("b", "two")).isEmpty();
        assertThat(crowd.enter("e", "three")).contains("d");
    }
}
