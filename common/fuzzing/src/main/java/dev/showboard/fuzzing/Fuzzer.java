package dev.showboard.fuzzing;

import com.code_intelligence.jazzer.Jazzer;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Runs Jazzer on a class's {@code fuzzerTestOneInput}, in a JVM of its own, since libFuzzer runs once in a process and
 * then ends it. The system properties {@code fuzz.seconds} and {@code fuzz.seed} choose another run.
 */
public final class Fuzzer {
    private static final int SECONDS = Integer.getInteger("fuzz.seconds", 10);
    private static final int SEED = Integer.getInteger("fuzz.seed", 1);
    private static final Pattern NEEDED_JARS =
            Pattern.compile("showboard-|jazzer-|jackson-|jspecify-|assertj-|netty-(buffer|common)-|flyway-core-");
    private static final int HANG_SECONDS = 60;

    private Fuzzer() {}

    /** Fails with the finding. Its input, the corpus and the log stay in {@code target/fuzz}. */
    public static void run(Class<?> target, List<byte[]> seeds) throws IOException, InterruptedException {
        run(target, seeds, parsersClassPath());
    }

    /** For code that must be loaded from a jar. */
    public static void runFrom(Path jar, Class<?> target, List<byte[]> seeds) throws IOException, InterruptedException {
        run(target, seeds, jar.toAbsolutePath() + File.pathSeparator + parsersClassPath());
    }

    // Jazzer reads every class that it can reach, which with all of Quarkus takes minutes.
    private static String parsersClassPath() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry -> !entry.endsWith(".jar")
                        || NEEDED_JARS.matcher(new File(entry).getName()).lookingAt())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static void run(Class<?> target, List<byte[]> seeds, String classPath)
            throws IOException, InterruptedException {
        Path folder = Path.of("target", "fuzz", target.getSimpleName()).toAbsolutePath();
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        Path log = folder.resolve("log");
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        // As small as a service's, so that believing a length is a finding.
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-cp",
                        classPath,
                        Jazzer.class.getName(),
                        "--target_class=" + target.getName(),
                        "--instrumentation_includes=dev.showboard.**",
                        // It breaks Netty's start.
                        "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.UnsafeSanitizer",
                        "-seed=" + SEED,
                        // The peak that it reads is inherited from the tests' JVM. The heap limit bounds the parser.
                        "-rss_limit_mb=0",
                        "-max_total_time=" + SECONDS,
                        "-timeout=" + HANG_SECONDS,
                        corpus.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            int exit = jazzer.waitFor();
            List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
            if (exit != 0 || lines.stream().noneMatch(line -> line.startsWith("Done "))) {
                throw new AssertionError("Jazzer has a finding in " + folder + ":\n"
                        + lines.stream()
                                .filter(line -> !line.startsWith("#") && !line.startsWith("INFO"))
                                .collect(Collectors.joining("\n")));
            }
        } finally {
            jazzer.destroyForcibly();
        }
    }
}
