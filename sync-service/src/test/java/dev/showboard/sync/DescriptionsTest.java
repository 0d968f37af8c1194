package dev.showboard.sync;

import dev.showboard.testing.Descriptions;
import org.junit.jupiter.api.Test;

class DescriptionsTest {
    @Test
    void itsRecordsAreAsTheApiDescribesThem() {
        new Descriptions().check("dev.showboard.sync");
    }
}
