package dev.showboard.common.vitals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.showboard.testing.Api;
import dev.showboard.testing.Eventually;
import dev.showboard.testing.RealServers;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Singleton;
import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class MetricsTest {
    @Singleton
    static class Lamp implements Probe {
        static volatile String colour = "";

        @Override
        public void examine(Examination examination) {
            if (!colour.isEmpty()) {
                examination.gauge("lamp", "The lamp.", colour.length(), "colour", colour);
            }
        }
    }

    @Test
    void ownAndLibraryMetricsAreServedWithoutAToken() {
        Api.post("/echo", "{'name':'x'}").ok();

        assertThat(Api.send(Api.request("/q/metrics")).header("Content-Type"))
                .startsWith("text/plain")
                .contains("0.0.4");
        Eventually.check(() -> assertThat(scrape())
                .contains(
                        "showboard_up{part=\"show-object-service\"} 1.0\n",
                        "# TYPE showboard_dead_letters_total counter\n",
                        "jvm_memory_used_bytes{",
                        "kafka_producer_record_send_total{",
                        "uri=\"/api/v1/echo\""));
    }

    @Test
    void aSeriesLastsOnlyAsLongAsItsProbeGivesIt() {
        Lamp.colour = "red";
        assertThat(scrape()).contains("showboard_lamp{colour=\"red\",part=\"show-object-service\"} 3.0");
        Lamp.colour = "a\",} 1\n";
        assertThat(scrape())
                .contains("showboard_lamp{colour=\"a\\\",} 1\\n\",part")
                .doesNotContain("\"red\"");
        Lamp.colour = "";
        assertThat(scrape()).doesNotContain("showboard_lamp{");
    }

    @Test
    void aStrangerMakesNoLabels() {
        Api.send(Api.request("/api/v1/made-up")).problem(401, "unauthenticated");
        Api.send(Api.request("/made-up"));
        Api.send(Api.request("/q/health/madeup"));
        Api.send(Api.request("/q/metrics").method("MADEUP", HttpRequest.BodyPublishers.noBody()));

        assertThat(scrape()).doesNotContainPattern("(?i)made-?up");
    }

    private static String scrape() {
        return Api.send(Api.request("/q/metrics")).text();
    }
}
