package dev.showboard.common.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DriversTest {
    @Test
    void findsTheReleasedDriversWithTheHogAsDefault() {
        assertThat(Drivers.ALL).extracting(driver -> driver.description().id()).startsWith("hog", "osc");
        assertThat(Drivers.DEFAULT).isSameAs(Drivers.named("hog"));
    }
}
