package dev.showboard.trigger;

import dev.showboard.testing.Architecture;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void keepsItsBoundaries() {
        Architecture.check(
                "dev.showboard.trigger",
                "links.osc.*|record.journal.*|shows.consoles.Backups|deciding.(Intent|Target|RecentTaps|RateLimit)|subscribers.webhooks.(Retries|Signing|Webhook)");
    }
}
