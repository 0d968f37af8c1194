package dev.showboard.trigger;

import dev.showboard.testing.Architecture;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void keepsItsBoundaries() {
        Architecture.check(
                "dev.showboard.trigger",
                "hog.*|osc.*|journal.*|consoles.Backups|taps.(Tap|Target|RecentTaps|RateLimit)|webhooks.(Retries|Signing|Webhook)");
    }
}
