package dev.showboard.common.kafka;

import dev.showboard.common.async.Threads;
import dev.showboard.common.async.Wait;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.PublisherDecorator;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.utils.Utils;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * Holds every Kafka client back until a broker has accepted a connection. None can be made while the broker's name does
 * not resolve, and the consumer would not try again. Once made, they outlast any outage by themselves.
 */
@Singleton
public class FirstContact implements PublisherDecorator {
    private static final Duration PATIENCE = Duration.ofMillis(1_500);

    private final CompletableFuture<Void> made = new CompletableFuture<>();
    // Unlike the future, this forgets a caller that has given up.
    private final Uni<Void> whenMade =
            Uni.createFrom().completionStage(made).memoize().indefinitely();
    private final List<String> servers;
    private final Wait wait;
    private volatile boolean stopped;

    FirstContact(@ConfigProperty(name = "kafka.bootstrap.servers") List<String> servers) {
        this.servers = servers;
        this.wait = new Wait("Kafka at " + String.join(",", servers));
    }

    void begin(@Observes @Priority(0) StartupEvent event) {
        Threads.start("find-kafka", this::search);
    }

    /** Fails with a {@link KafkaException} unless contact has been made, or soon is. */
    public Uni<Void> soon() {
        return made.isDone()
                ? Uni.createFrom().voidItem()
                : whenMade.ifNoItem().after(PATIENCE).failWith(() -> new KafkaException("Kafka does not answer"));
    }

    public boolean hasFailedFor(Duration time) {
        return wait.hasLasted(time);
    }

    @Override
    public Multi<? extends Message<?>> decorate(
            Multi<? extends Message<?>> records, List<String> channels, boolean fromKafka) {
        return fromKafka ? whenMade.onItem().<Message<?>>transformToMulti(contact -> records) : records;
    }

    // Or the first edit would wait while the producer is made. The connector logs a failure.
    void prepareProducer(@Observes StartupEvent event, KafkaClientService clients) {
        whenMade.chain(() -> clients.getProducer("outgoing").flush())
                .subscribe()
                .with(ready -> {}, failure -> {});
    }

    void stop(@Observes ShutdownEvent event) {
        stopped = true;
    }

    /** Blocks. */
    private void search() {
        while (!stopped) {
            List<String> failures = new ArrayList<>();
            for (String server : servers) {
                try (Socket socket = new Socket(Proxy.NO_PROXY)) {
                    socket.connect(addressOf(server.strip()), (int) PATIENCE.toMillis());
                    wait.end();
                    made.complete(null);
                    return;
                } catch (UnknownHostException e) {
                    failures.add("the name does not resolve");
                } catch (IOException | IllegalArgumentException e) {
                    failures.add(String.valueOf(e.getMessage()));
                }
            }
            wait.failed(String.join("; ", failures));
        }
    }

    private static InetSocketAddress addressOf(String server) {
        String host = Utils.getHost(server);
        Integer port = Utils.getPort(server);
        if (host == null || port == null) {
            throw new IllegalArgumentException("the address must be HOST:PORT");
        }
        return new InetSocketAddress(host, port);
    }
}
