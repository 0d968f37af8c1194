package dev.showboard.launcher.kafka;

import dev.showboard.common.json.Json;
import dev.showboard.common.time.Timeline;
import dev.showboard.launcher.folder.SavedTimeline;
import dev.showboard.servers.KafkaBroker;
import dev.showboard.servers.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Deletes old events by time that has really passed. Twice a day it marks where each topic ends, and cuts at old marks. */
final class KafkaRetention {

    private static final Logger LOG = LoggerFactory.getLogger(KafkaRetention.class);
    // Long enough for a service that was stopped, and shorter than the 30 days that markers of deletions last.
    private static final Duration KEPT = Duration.ofDays(28);
    private static final Duration MARK_EVERY = Duration.ofHours(12);

    record Mark(long lived, Map<String, Long> ends) {}

    /** The offsets mean nothing in another log. */
    record Marks(String log, List<Mark> marks) {}

    private final KafkaBroker broker;
    private final List<String> topics;
    private final Path file;
    private final String log;
    private final Timeline timeline;
    private final SavedTimeline saved;

    KafkaRetention(KafkaBroker broker, List<String> topics, Path dir, Timeline timeline) {
        this.broker = broker;
        this.topics = topics;
        this.file = dir.resolve("marks.json");
        this.log = KafkaBroker.clusterIdIn(dir);
        this.timeline = timeline;
        this.saved = new SavedTimeline(dir.resolve("timeline.json"), timeline, Instant::now);
    }

    void start() {
        var unused = Executors.newSingleThreadScheduledExecutor()
                .scheduleWithFixedDelay(this::attempt, 1, 10, TimeUnit.MINUTES);
    }

    void run() throws IOException, ExecutionException, InterruptedException {
        saved.keep();
        long now = timeline.lived().toMillis();
        List<Mark> before = read();
        List<Mark> marks = new ArrayList<>(before);
        // After the loss of the timeline, the marks start to age again.
        marks.replaceAll(mark -> new Mark(Math.min(mark.lived(), now), mark.ends()));
        if (marks.isEmpty() || now - marks.get(marks.size() - 1).lived() >= MARK_EVERY.toMillis()) {
            marks.add(new Mark(now, broker.ends(topics)));
        }
        while (now - marks.get(0).lived() >= KEPT.toMillis()) {
            Map<String, Long> ends = broker.ends(topics);
            Map<String, Long> cuts = new HashMap<>(marks.remove(0).ends());
            // A log that has lost its tail cannot be cut beyond its end.
            cuts.entrySet().removeIf(cut -> cut.getValue() > ends.getOrDefault(cut.getKey(), -1L));
            broker.forgetBefore(cuts);
        }
        if (!marks.equals(before)) {
            PrivateFiles.replace(file, Json.write(new Marks(log, marks)));
        }
    }

    private void attempt() {
        try {
            run();
        } catch (IOException | ExecutionException | RuntimeException e) {
            LOG.warn("Could not delete old events, and will try again: {}", e.toString());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private List<Mark> read() {
        try {
            Marks kept = Json.MAPPER.readValue(Files.readAllBytes(file), Marks.class);
            return kept.log().equals(log) ? List.copyOf(kept.marks()) : List.of();
        } catch (IOException | RuntimeException noneOrDamaged) {
            return List.of();
        }
    }
}
