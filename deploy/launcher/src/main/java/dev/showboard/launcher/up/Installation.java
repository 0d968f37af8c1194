package dev.showboard.launcher.up;

import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Tokens;
import dev.showboard.launcher.access.AdminToken;
import dev.showboard.launcher.access.SignInCommand;
import dev.showboard.launcher.api.Api;
import dev.showboard.launcher.backup.BackupWriter;
import dev.showboard.launcher.backup.DailyBackups;
import dev.showboard.launcher.backup.Schemas;
import dev.showboard.launcher.demo.Demo;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.folder.DataFolder;
import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.folder.SettingsFile;
import dev.showboard.launcher.kafka.VenueKafka;
import dev.showboard.launcher.parts.Part;
import dev.showboard.launcher.parts.Ports;
import dev.showboard.launcher.parts.Service;
import dev.showboard.launcher.processes.Orphans;
import dev.showboard.launcher.processes.Program;
import dev.showboard.launcher.processes.Programs;
import dev.showboard.launcher.supervision.Supervisor;
import dev.showboard.launcher.vitals.Findings;
import dev.showboard.launcher.vitals.VitalsServer;
import dev.showboard.servers.KafkaBroker;
import dev.showboard.servers.OutsideAccess;
import dev.showboard.servers.PostgresServer;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** Starts and stops a whole installation, in order. */
final class Installation {
    private static final Duration LONGEST_STOP = Duration.ofSeconds(40);

    private final DataFolder folder;
    private final Layout layout;
    private final PublicAddress address;
    private final @Nullable OutsideAccess kafkaAccess;
    private final Programs programs;
    private final StatusFile status;
    private final RestartPolicy policy;
    private final Tokens tokens;
    private final AdminToken adminToken;
    private final SettingsFile settings;
    private final BackupWriter backups;
    private final DailyBackups daily;
    private final Ports ports;
    private final Api api;
    private final Findings findings = new Findings();
    private final VitalsServer vitals;
    private final List<Supervisor> servers = new ArrayList<>();
    private final List<Supervisor> services = new ArrayList<>();
    private boolean stopped;

    Installation(DataFolder folder, PublicAddress address, @Nullable OutsideAccess kafkaAccess, boolean restart) {
        this.kafkaAccess = kafkaAccess;
        this.folder = folder;
        this.layout = folder.layout();
        this.settings = SettingsFile.of(layout);
        if (kafkaAccess != null && !settings.ownsKafka()) {
            throw new LaunchException("--kafka-port is for the built-in Kafka, and the settings name another.");
        }
        var ports = Ports.behind(address.port());
        ports = settings.ownsPostgres() ? ports : ports.without(Part.POSTGRES);
        ports = settings.ownsKafka() ? ports : ports.without(Part.KAFKA);
        this.backups = new BackupWriter(layout, settings, folder.secrets(), ports.of(Part.POSTGRES));
        this.daily = new DailyBackups(layout, settings, backups, findings);
        this.ports = ports;
        this.address = address;
        this.vitals = new VitalsServer(findings, Ports.freeOtherThan(address.port()));
        this.programs = new Programs(folder, settings, ports, address.forDevices(), vitals.url());
        String kafka = settings.kafka().getOrDefault("bootstrap.servers", ports.addressOf(Part.KAFKA));
        this.status = new StatusFile(folder, address, ports, vitals.url(), kafka);
        this.policy = new RestartPolicy(status, layout, findings, restart);
        this.tokens = new Tokens(folder.secrets().tokenKey());
        this.api = new Api("http://" + ports.addressOf(Part.FRONT_DOOR), tokens.issue(Admins.internal()));
        this.adminToken = new AdminToken(layout, tokens);
    }

    /** Starts everything, then looks after it until the launcher ends. */
    void run(boolean withDemo, boolean withLink) throws InterruptedException {
        Upkeep.run(layout, daily, start(withDemo, withLink), () -> {
            if (settings.ownsPostgres()) {
                PostgresServer.planVacuumAnew(
                        ports.of(Part.POSTGRES), folder.secrets().postgresPassword());
            }
        });
    }

    /** Returns once everything is ready, with the chore that notices a new Kafka log. */
    Upkeep.Chore start(boolean withDemo, boolean withLink) throws InterruptedException {
        clearLeftovers();
        address.requireFree(address.port(), "--port");
        if (kafkaAccess != null) {
            address.requireFree(kafkaAccess.port(), "--kafka-port");
        }
        adminToken.prepare();
        System.out.println("Starting Showboard with the data in " + layout.root());

        var readiness = new Readiness(policy);
        if (settings.ownsPostgres()) {
            supervise(servers, Part.POSTGRES, programs::startPostgres);
        }
        if (settings.ownsKafka()) {
            supervise(servers, Part.KAFKA, programs.kafka(kafkaAccess));
        }
        supervise(servers, Part.FRONT_DOOR, programs.frontDoor(address.entrance()));
        Optional<String> venueLog =
                settings.ownsKafka() ? Optional.empty() : Optional.of(VenueKafka.prepare(settings.kafka()));
        if (settings.ownsPostgres()) {
            readiness.awaitPostgres();
        }
        guardMigrations();
        for (Service service : Service.ALL) {
            supervise(services, service.part(), programs.service(service));
        }
        readiness.awaitEverything(api);
        String log = venueLog.orElseGet(() -> KafkaBroker.clusterIdIn(layout.home(Part.KAFKA)));
        Upkeep.Chore republish = () -> {
            adminToken.settle(api);
            Upkeep.republish(folder, log, api);
        };
        Upkeep.attempt("rebuild the services' copies", republish);
        api.warmUpTaps();
        new Demo(api, folder).settle(withDemo);
        announce(withLink);
        return republish;
    }

    private void guardMigrations() {
        List<Schemas.Standing> standings = Service.ALL.parallelStream()
                .map(service -> Schemas.standingOf(service, programs.loginOf(service)))
                .toList();
        if (standings.contains(Schemas.Standing.NEWER)) {
            throw new LaunchException(
                    "The databases belong to a newer Showboard and were left as they are. Upgrade Showboard, or restore the backup from before its upgrade.");
        }
        if (standings.contains(Schemas.Standing.OLDER)) {
            System.out.println("This release migrates the databases. They were first backed up to "
                    + backups.writeBeforeUpgrade());
        }
    }

    /** Returns once every process is gone: true for the first caller, false for any other. */
    synchronized boolean stop() {
        if (stopped) {
            return false;
        }
        stopped = true;
        // The services go first, so that they can finish their writes.
        stopAll(services);
        stopAll(servers);
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        vitals.close();
        status.withdraw();
        return true;
    }

    private void clearLeftovers() {
        status.withdraw();
        int orphans = Orphans.stop(layout);
        if (orphans > 0) {
            System.out.println("Stopped " + orphans + " processes that an earlier run had left behind.");
        }
        try {
            PathUtils.cleanDirectory(layout.temporary());
        } catch (IOException e) {
            throw new LaunchException("Cannot empty " + layout.temporary() + ": " + e.getMessage(), e);
        }
    }

    private synchronized void supervise(List<Supervisor> group, Part part, Program program) {
        if (!stopped) {
            group.add(Supervisor.start(part, program, ports.of(part), policy));
        }
    }

    private synchronized void announce(boolean withLink) {
        policy.becomeReady();
        status.publish();
        if (kafkaAccess != null) {
            System.out.println("Kafka can be read at " + kafkaAccess + " as '" + OutsideAccess.USER
                    + "', with the password in " + layout.kafkaPassword());
        }
        List<String> urls = address.browserUrls();
        System.out.println("Showboard is ready at " + urls.get(0) + "\n"
                + (withLink ? SignInCommand.links(layout, tokens, urls) : "") + "Press Ctrl-C to stop.");
    }

    private static void stopAll(List<Supervisor> group) {
        CompletableFuture.allOf(group.stream().map(Supervisor::stop).toArray(CompletableFuture[]::new))
                .completeOnTimeout(null, LONGEST_STOP.toSeconds(), TimeUnit.SECONDS)
                .join();
    }
}
