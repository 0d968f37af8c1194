package dev.showboard.trigger.shows.consoles;

import dev.showboard.common.access.Device;
import dev.showboard.common.async.Jobs;
import dev.showboard.common.async.Steps;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Ids;
import dev.showboard.trigger.links.Endpoint;
import dev.showboard.trigger.shows.allowance.Allowance;
import io.netty.util.NetUtil;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The consoles and their addresses, in memory, as taps read them. Host names are looked up in the background. */
@Singleton
public class ConsoleDirectory {
    private static final Duration LOOK_UP_EVERY = Duration.ofSeconds(10);
    private static final long LOOK_UP_PATIENCE_MILLIS = 2_000;

    private final Map<String, InetAddress> addresses = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<Void>> lookUps = new ConcurrentHashMap<>();
    private volatile Map<UUID, List<Recipient>> byShow = Map.of();
    private volatile Map<Integer, List<Console>> byPort = Map.of();

    private volatile Supplier<CompletableFuture<Void>> rewire = () -> CompletableFuture.completedFuture(null);

    /** Runs after any console or address has changed, on a thread that may block. */
    public void onChange(Supplier<CompletableFuture<Void>> listener) {
        rewire = listener;
    }

    public List<Console> inShow(UUID showId) {
        return recipientsIn(showId).stream().map(Recipient::console).toList();
    }

    public List<Recipient> recipientsIn(UUID showId) {
        return byShow.getOrDefault(showId, List.of());
    }

    public Allowance allowanceOf(Console console) {
        return Allowance.among(Math.max(1, recipientsIn(console.showId()).size()), Math.max(1, byShow.size()));
    }

    /** Those of every show that are one desk. */
    public List<Console> at(InetSocketAddress desk) {
        return byPort.getOrDefault(desk.getPort(), List.of()).stream()
                .filter(console -> desk.getAddress().equals(addresses.get(console.host())))
                .toList();
    }

    /** Empty while the console's name cannot be found. */
    public Optional<Endpoint> endpointOf(Console console) {
        return Optional.ofNullable(addresses.get(console.host()))
                .map(address -> new Endpoint(new InetSocketAddress(address, console.port()), console.transport()));
    }

    public static Problem notFound(Console console) {
        return ErrorCode.UNAVAILABLE.because("The name " + console.host()
                + " cannot be found on the network. Check it, or use the console's IP address.");
    }

    public List<Console> receiving(UUID showId, Predicate<Recipient> takes) {
        List<Recipient> show = recipientsIn(showId);
        List<Console> receiving = new ArrayList<>(show.size());
        for (Recipient recipient : show) {
            if (takes.test(recipient)) {
                receiving.add(recipient.console());
            }
        }
        return receiving;
    }

    /** Takes effect at once. Completes when new names have been looked up and new links tried, or after two seconds. */
    public CompletableFuture<Void> replace(List<Console> consoles) {
        Set<String> hosts = consoles.stream().map(Console::host).collect(Collectors.toSet());
        CompletableFuture<?>[] found = hosts.stream()
                .filter(host -> !addresses.containsKey(host))
                .map(this::lookUp)
                .toArray(CompletableFuture<?>[]::new);
        byPort = consoles.stream().collect(Collectors.groupingBy(Console::port));
        byShow = consoles.stream()
                .sorted(Comparator.comparing(Console::name, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Console::id))
                .collect(Collectors.groupingBy(
                        Console::showId, Collectors.collectingAndThen(Collectors.toList(), Recipient::of)));
        addresses.keySet().retainAll(hosts);
        lookUps.keySet().retainAll(hosts);
        return CompletableFuture.allOf(found)
                .thenAcceptBoth(rewire.get(), (names, links) -> {})
                .completeOnTimeout(null, LOOK_UP_PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    }

    public List<Console> all() {
        return byShow.values().stream()
                .flatMap(List::stream)
                .map(Recipient::console)
                .toList();
    }

    /** The console that a path names, if this device may know of it. */
    public Console get(String inPath, Device device) {
        Console console = get(Ids.inPath("console", inPath));
        device.requireShow(console.showId());
        return console;
    }

    public Console get(UUID id) {
        return all().stream()
                .filter(console -> console.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("console"));
    }

    void start(@Observes StartupEvent event, Jobs jobs) {
        jobs.every("look up the consoles' names", LOOK_UP_EVERY, () -> {
            lookUps.keySet().forEach(name -> lookUps.computeIfPresent(name, this::unlessRunning));
            return Steps.done();
        });
    }

    private CompletableFuture<Void> lookUp(String host) {
        InetAddress literal = NetUtil.createInetAddressFromIpAddressString(host);
        if (literal != null) {
            addresses.put(host, literal);
            return CompletableFuture.completedFuture(null);
        }
        return lookUps.compute(host, this::unlessRunning);
    }

    private CompletableFuture<Void> unlessRunning(String name, @Nullable CompletableFuture<Void> last) {
        return last != null && !last.isDone()
                ? last
                : CompletableFuture.runAsync(() -> resolve(name), Infrastructure.getDefaultWorkerPool());
    }

    private void resolve(String name) {
        try {
            InetAddress address = InetAddress.getByName(name);
            if (!address.equals(addresses.put(name, address))) {
                rewire.get().join();
            }
        } catch (UnknownHostException e) {
            // The last known address stays: a name server that fails must not stop the show.
        }
    }
}
