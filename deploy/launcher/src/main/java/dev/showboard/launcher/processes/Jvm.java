package dev.showboard.launcher.processes;

import dev.showboard.launcher.folder.Layout;
import dev.showboard.launcher.parts.Part;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A part that runs in a JVM of its own, or as a native binary, which takes the same options. Secrets go in the environment, since anyone can read a command line. */
record Jvm(
        Layout layout,
        Part part,
        int heapMegabytes,
        List<String> arguments,
        Map<String, String> environment,
        @Nullable Path binary)
        implements Program {

    static final boolean RECORDING_CLASSES = Boolean.getBoolean("showboard.record-classes");
    private static final String CLASS_ARCHIVES = System.getProperty("showboard.classes", "");
    private static final String TRUST_STORE = "javax.net.ssl.trustStore";

    // A terminal sends Ctrl-C to every process at once. Ignoring it lets the launcher stop them in order.
    private static final List<String> IGNORING_CTRL_C = List.of("/bin/sh", "-c", "trap '' INT; exec \"$@\"", "sh");

    // Libraries are not held to our ban on calls that depend on these. The encoding must be the launcher's, which wrote
    // the environment.
    private static final List<String> SAME_ON_EVERY_HOST = List.of(
            "-Duser.language=en",
            "-Duser.country=US",
            "-Duser.timezone=UTC",
            "-Dfile.encoding=" + System.getProperty("file.encoding"));

    // Several small JVMs share few cores, so start time and memory matter more than peak throughput.
    static final List<String> TUNING = List.of(
            "-XX:+UseSerialGC",
            // A show edits too seldom to reach the usual 200 calls, and would run in the interpreter all night.
            "-XX:Tier3InvocationThreshold=30",
            "-XX:Tier3MinInvocationThreshold=15",
            "-XX:Tier3CompileThreshold=600",
            "-XX:Tier0InvokeNotifyFreqLog=4",
            // Half of a start's work is compiling, much of it for code that never runs again. With the compilers at a
            // lower priority, the start goes first. Java warns that raising a priority needs root, which is not wanted.
            "-XX:ThreadPriorityPolicy=1",
            "-XX:CompilerThreadPriority=5",
            "-XX:-PrintWarnings",
            "-XX:-UsePerfData",
            "-XX:+ExitOnOutOfMemoryError",
            // Timers that would wake an idle JVM several times a second. Not every release of Java has both.
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:AsyncDeflationInterval=60000",
            "-XX:GuaranteedSafepointInterval=60000",
            // Not an allocation: it only spares a start the full collections that loading classes would set off.
            "-XX:MetaspaceSize=128m",
            // Give back what a burst, such as an import, has taken.
            "-XX:TrimNativeHeapInterval=5000",
            "-Xms48m");

    static final List<String> FRUGAL = List.of(
            "-XX:TieredStopAtLevel=1",
            // That alone leaves 48 MB for code, and a JVM fails without room. Only what is used takes memory.
            "-XX:ReservedCodeCacheSize=128m",
            "-XX:MaxNewSize=16m",
            "-XX:MinHeapFreeRatio=25",
            "-XX:MaxHeapFreeRatio=40",
            "-XX:-ShrinkHeapInSteps");

    // A tap finds the processor's caches cold, so its time goes with the length of its code and the pages it spans.
    static final List<String> TAP_PATH = List.of(
            "-XX:Tier4InvocationThreshold=1000",
            "-XX:Tier3InvokeNotifyFreqLog=8",
            "-XX:+UseTransparentHugePages",
            // The old generation keeps its usual room, since each full collection holds up taps.
            "-XX:MaxNewSize=24m");

    // Mapped where it was recorded, only the pages that are used take memory.
    static final List<String> CLASS_SHARING = List.of("-XX:ArchiveRelocationMode=0", "-Xlog:cds*=off");

    // Without it, a native service that has run out of memory lives on with some of its threads dead.
    static final List<String> NATIVE = List.of("-XX:+ExitOnOutOfMemoryError");

    // glibc otherwise keeps an arena for nearly every thread, and up to 64 MB of what has been freed.
    static final Map<String, String> MALLOC = Map.of("MALLOC_TRIM_THRESHOLD_", "1048576", "MALLOC_ARENA_MAX", "2");

    @Override
    public Running start() throws IOException {
        List<String> command = new ArrayList<>(IGNORING_CTRL_C);
        command.add((binary != null ? binary : Path.of(System.getProperty("java.home"), "bin", "java")).toString());
        command.add(Orphans.marker(layout));
        if (binary == null) {
            command.addAll(TUNING);
            command.addAll(part == Part.FRONT_DOOR || part == Part.TRIGGER_SERVICE ? TAP_PATH : FRUGAL);
            command.addAll(classSharing());
        } else {
            command.addAll(NATIVE);
            command.addAll(trustedAuthorities());
        }
        command.addAll(SAME_ON_EVERY_HOST);
        command.add("-Xmx" + heapMegabytes + "m");
        // Relative, since Quarkus would try to expand a ${...} in the data folder's name.
        command.add("-Djava.io.tmpdir="
                + layout.home(part).toRealPath().relativize(layout.temporary().toRealPath()));
        command.addAll(arguments);

        var builder = new ProcessBuilder(command)
                .directory(layout.home(part).toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(Logs.prepare(layout, part).toFile()));
        builder.environment().putAll(MALLOC);
        builder.environment().putAll(environment);
        Process process = builder.start();
        return new Running(process, () -> Termination.end(List.of(process.toHandle())));
    }

    /** Those that this Java trusts. A native executable would otherwise know only its compiler's. */
    private static List<String> trustedAuthorities() {
        Path javas = Path.of(System.getProperty("java.home"), "lib", "security", "cacerts");
        Map<String, String> settings = new TreeMap<>(Map.of(TRUST_STORE, javas.toString()));
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith(TRUST_STORE))
                .forEach(name -> settings.put(name, System.getProperty(name)));
        return settings.entrySet().stream().map(setting -> "-D" + setting).toList();
    }

    /**
     * Class-data sharing: each JVM maps the classes that it loaded in a trial start, instead of parsing and verifying
     * them again. A JVM ignores an archive that was made by another Java or from other jars.
     */
    private List<String> classSharing() {
        Path archive = Path.of(CLASS_ARCHIVES, part + ".jsa");
        if (CLASS_ARCHIVES.isEmpty() || !(RECORDING_CLASSES || Files.isReadable(archive))) {
            return List.of();
        }
        List<String> options = new ArrayList<>(CLASS_SHARING);
        options.add((RECORDING_CLASSES ? "-XX:ArchiveClassesAtExit=" : "-XX:SharedArchiveFile=") + archive);
        return options;
    }
}
