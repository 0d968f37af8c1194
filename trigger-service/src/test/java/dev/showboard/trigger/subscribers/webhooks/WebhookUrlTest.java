package dev.showboard.trigger.subscribers.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebhookUrlTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"node_red", "ESP_3FA2.local", "rack.2nd-floor", "foh-.lan.", "hog4", "10.0.0.5", "[fe80::1]"})
    void theNamesOfRealDevicesAreHosts(String host) {
        assertThat(WebhookUrl.hostOf(URI.create("http://" + host + ":1880/cue?a=b")))
                .contains(host);
        assertThat(WebhookUrl.hostOf(URI.create("http://" + host))).contains(host);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a_b:0",
                "a_b:65536",
                "a:0",
                "a_b:x",
                "me@a_b",
                "a..b",
                "10.0.0.256",
                "10.0.0.256:80",
                "a%20b"
            })
    void aMistakeIsNone(String authority) {
        assertThat(WebhookUrl.hostOf(URI.create("http://" + authority + "/cue")))
                .isEmpty();
    }
}
