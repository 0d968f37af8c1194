package dev.showboard.common.vitals;

import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Which of the libraries' meters are kept. They offer hundreds, and each takes memory in every service. */
@Singleton
class MeterFilters {
    private static final Pattern KEPT = Pattern.compile("showboard\\..*|http\\.server\\.requests"
            + "|jvm\\.(memory\\.(used|committed|max)|gc\\.pause|threads\\.live|classes\\.loaded)"
            + "|process\\.(cpu\\.usage|uptime|files\\.open)"
            + "|kafka\\.consumer\\.(fetch\\.manager\\.(records|bytes)\\.consumed|coordinator\\.rebalance)\\.total"
            + "|kafka\\.producer\\.record\\.(send|retry|error)\\.total");

    @Produces
    @Singleton
    MeterFilter kept() {
        return MeterFilter.denyUnless(id -> KEPT.matcher(id.getName()).matches());
    }

    @Produces
    @Singleton
    MeterFilter labelled(@ConfigProperty(name = "quarkus.application.name") String service) {
        return MeterFilter.commonTags(Tags.of("part", service));
    }

    // A stranger can make up any number of methods.
    @Produces
    @Singleton
    MeterFilter knownMethods() {
        return MeterFilter.replaceTagValues(
                "method", madeUp -> "OTHER", "GET", "HEAD", "POST", "PUT", "PATCH", "DELETE");
    }
}
