package dev.showboard.launcher.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.parts.Ports;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TlsOptionsTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(strings = {"rsa:2048", "ec -pkeyopt ec_paramgen_curve:P-256"})
    void takesACertificateOnlyWithItsOwnKey(String kind) throws Exception {
        makePair(kind, "own");
        makePair(kind, "other");
        var options = new TlsOptions();
        options.certificate = dir.resolve("own.crt");

        options.key = dir.resolve("own.key");
        assertThat(options.entranceAt(Ports.LOOPBACK, 8443).key()).isEqualTo(options.key.toString());

        options.key = dir.resolve("other.key");
        assertThatThrownBy(() -> options.entranceAt(Ports.LOOPBACK, 8443))
                .isInstanceOf(LaunchException.class)
                .hasMessageContaining("the key is not this certificate's");
    }

    private void makePair(String kind, String name) throws Exception {
        String request = "openssl req -x509 -nodes -subj /CN=door -newkey %s -keyout %s.key -out %s.crt"
                .formatted(kind, name, name);
        Process openssl = new ProcessBuilder(request.split(" ", -1))
                .directory(dir.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(openssl.waitFor()).isZero();
    }
}
