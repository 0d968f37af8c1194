package dev.showboard.sync.system;

import dev.showboard.common.vitals.Examiner;
import dev.showboard.common.vitals.Vitals;
import dev.showboard.sync.peers.Clients;
import dev.showboard.sync.peers.Peer;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Gathers the vitals of all four services and the launcher at once. */
@ApplicationScoped
class Survey {
    /** It knows of a standalone installation's backups and restarts. Containers have none. */
    static final String LAUNCHER = "launcher";

    private static final Vitals SILENT_LAUNCHER = Vitals.silent(
            LAUNCHER,
            "The launcher is not answering. No backups are made, and a part that fails is not restarted.",
            "Start Showboard again when no show is running.");
    // Longer than a service's probes wait together, and shorter than Prometheus and the client do.
    private static final Duration PATIENCE = Duration.ofSeconds(6);

    private final List<Supplier<Uni<Vitals>>> parts = new ArrayList<>();
    private @Nullable CompletableFuture<List<Vitals>> latest;

    public interface VitalsApi {
        @GET
        Uni<Vitals> vitals();
    }

    Survey(
            Examiner examiner,
            Clients clients,
            @ConfigProperty(name = "showboard.launcher-vitals-url") Optional<String> launcher) {
        for (Peer peer : Peer.values()) {
            ask(clients.to(peer, peer.report("vitals")).build(VitalsApi.class), peer.silent());
        }
        parts.add(examiner::examine);
        launcher.ifPresent(url -> ask(clients.to(url).build(VitalsApi.class), SILENT_LAUNCHER));
    }

    /** Callers that ask at the same time share one survey. */
    synchronized Uni<List<Vitals>> take() {
        if (latest == null || latest.isDone()) {
            latest = Uni.join()
                    .all(parts.stream().map(Supplier::get).toList())
                    .andFailFast()
                    .subscribeAsCompletionStage();
        }
        return Uni.createFrom().completionStage(latest.copy());
    }

    private void ask(VitalsApi part, Vitals ifSilent) {
        parts.add(() -> Clients.orElse(part.vitals(), PATIENCE, ifSilent));
    }
}
