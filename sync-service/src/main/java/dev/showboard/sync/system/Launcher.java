package dev.showboard.sync.system;

import dev.showboard.common.vitals.Vitals;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** A standalone installation's launcher, which knows of its backups and restarts. Containers have none. */
final class Launcher {

    static final String PART = "launcher";

    private Launcher() {}

    static Optional<String> vitalsUrl(Config config) {
        return config.getOptionalValue("showboard.launcher-vitals-url", String.class);
    }

    static Vitals silent() {
        return Vitals.silent(
                PART,
                "The launcher is not answering. No backups are made, and a part that fails is not restarted.",
                "Start Showboard again when no show is running.");
    }
}
