package dev.showboard.sync.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.showboard.common.http.Origins;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginsTest {
    private final Origins origins = new Origins(Optional.of("https://Venue.example:8443/"));

    @ParameterizedTest
    @CsvSource({
        "http://192.0.2.1:8080, 192.0.2.1:8080",
        "http://[2001:db8::1]:8080, [2001:DB8::1]:8080",
        "https://rack.example, rack.example:443",
        "http://rack.example, rack.example:80",
        "https://venue.example:8443, venue.example",
        "https://venue.example:8443, 127.0.0.1:8080"
    })
    void aPageAtTheHostOrThePublicUrlIsOurOwn(String origin, String host) {
        assertThatNoException().isThrownBy(() -> origins.requireOwn(origin, host));
    }

    @ParameterizedTest
    @CsvSource({
        "null, venue.example",
        "https://venue.example:9443, venue.example",
        "http://venue.example:8443, venue.example",
        "https://venue.example:8443.other.example, venue.example",
        "https://other.venue.example:8443, venue.example",
        "http://rack.example, rack.example:443",
        "http://rack.example, rack.example:8080",
        "http://127.0.0.1:3000, 127.0.0.1:8080"
    })
    void anotherPortSchemeOrNameIsAnotherSite(String origin, String host) {
        assertThatThrownBy(() -> origins.requireOwn(origin, host)).hasMessageContaining("another site");
    }

    @Test
    void aRefusalSaysWhatToChange() {
        assertThatThrownBy(() -> origins.requireOwn("http://rack.example:81", "rack.example"))
                .hasMessageContainingAll("Host $http_host", "--public-url http://rack.example:81");
    }

    @ParameterizedTest
    @CsvSource({
        ", 192.0.2.1:8080, http://192.0.2.1:8080",
        ", venue.example:8080, http://venue.example:8080",
        ", venue.example, https://venue.example:8443",
        ", localhost:8080, https://venue.example:8443",
        "http://localhost:8080, localhost:8080, https://venue.example:8443",
        "https://rack.example, rack.example, https://rack.example",
        "https://other.example, rack.example, http://rack.example"
    })
    void aPairingLinkLeadsWhereATabletCanGo(String origin, String host, String link) {
        assertThat(origins.forLinks(origin, host, false)).isEqualTo(link);
    }
}
