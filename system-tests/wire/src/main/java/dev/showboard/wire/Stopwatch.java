package dev.showboard.wire;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/**
 * Times taps from a WebSocket to their OSC packets. It keeps to a timetable whatever the answers do, and counts from when
 * a tap was due, so a stall cannot hide the taps that it delays.
 *
 * <p>It prints the console's port, then obeys lines of tab-separated words: {@code open NAME PORT PATH TOKEN},
 * {@code say NAME TEXT}, {@code tap NAME MICROS NUMBER TEXT}, {@code close}, and {@code run}, which sends the taps listed
 * so far and prints each one's nanoseconds, or -1 for a packet that never came.
 */
public final class Stopwatch {
    // A sleep overshoots, so the last stretch before a tap is spent awake.
    private static final long AWAKE_NANOS = 250_000;
    private static final long LEAD_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Console console = new Console();
    private final Devices devices = new Devices();
    private final List<Tap> timetable = new ArrayList<>();

    private record Tap(SocketChannel socket, long nanos, int number, String text) {}

    private Stopwatch() throws IOException {}

    public static void main(String[] args) throws IOException {
        var stopwatch = new Stopwatch();
        System.out.println(stopwatch.console.port());
        var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            stopwatch.obey(line.split("\t", -1));
        }
    }

    private void obey(String[] words) throws IOException {
        switch (words[0]) {
            case "open" -> devices.open(words[1], Integer.parseInt(words[2]), words[3], words[4]);
            case "say" -> devices.named(words[1]).write(Frames.write(words[2]));
            case "tap" ->
                timetable.add(new Tap(
                        devices.named(words[1]),
                        Long.parseLong(words[2]) * 1_000,
                        Integer.parseInt(words[3]),
                        words[4]));
            case "close" -> devices.closeAll();
            case "run" -> System.out.println(run());
            default -> throw new IOException("There is no command " + words[0]);
        }
    }

    private String run() throws IOException {
        long start = System.nanoTime() + LEAD_NANOS;
        List<CompletableFuture<Long>> latencies = new ArrayList<>();
        for (Tap tap : timetable) {
            long due = start + tap.nanos();
            long dueMillis = System.currentTimeMillis() + TimeUnit.NANOSECONDS.toMillis(due - System.nanoTime());
            sleepUntil(due - 4 * AWAKE_NANOS);
            ByteBuffer frame = Frames.write(tap.text().replace("\"NOW\"", Long.toString(dueMillis)));
            latencies.add(console.expect(tap.number()).thenApply(arrival -> arrival - due));
            sleepUntil(due - AWAKE_NANOS);
            while (System.nanoTime() - due < 0) {
                Thread.onSpinWait();
            }
            tap.socket().write(frame);
        }
        timetable.clear();
        long end = System.nanoTime() + PATIENCE_NANOS;
        do {
            sleepUntil(System.nanoTime() + LEAD_NANOS);
        } while (!latencies.stream().allMatch(CompletableFuture::isDone) && System.nanoTime() - end < 0);
        return latencies.stream().map(each -> each.getNow(-1L).toString()).collect(Collectors.joining(" "));
    }

    private static void sleepUntil(long nanoTime) {
        for (long left = nanoTime - System.nanoTime(); left > 0; left = nanoTime - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }
}
