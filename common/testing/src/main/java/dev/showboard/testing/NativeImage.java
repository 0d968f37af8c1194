package dev.showboard.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.showboard.common.events.BoardChanged;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** What a native image needs and the JVM forgives, checked without GraalVM. Run it in a service's own folder. */
public final class NativeImage {
    private static final List<String> SOURCES = List.of(
            "src/main/java",
            "../common/core/src/main/java",
            "../common/drivers/src/main/java",
            "../common/service/src/main/java");
    // Quarkus itself takes in its settings, Flyway's locations and the static files.
    private static final Pattern TAKEN_IN = Pattern.compile(
            ".*\\.class|application\\.properties|db/migration/.*\\.sql|META-INF/(resources/.*|jandex\\.idx)");
    private static final Pattern RUN_TIME_STATE = Pattern.compile(
            "java\\.lang\\.(System\\.(nanoTime|currentTimeMillis|getenv|getProperty)|Runtime\\.|Thread\\.|Math\\.random).*|java\\.time\\.\\w+\\.(now|system).*|java\\.util\\.UUID\\.randomUUID.*|.*Random\\..*"
                    + "|java\\.net\\.(\\w*Socket\\.|InetAddress\\.|http\\.HttpClient).*|java\\.nio\\.(channels\\.|file\\.Files\\.).*|java\\.util\\.concurrent\\.Executors\\..*|org\\.eclipse\\.microprofile\\.config\\..*");

    private NativeImage() {}

    public static void checkReflection() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        List<Path> sources = new ArrayList<>();
        for (String folder : SOURCES) {
            sources.addAll(filesIn(Path.of(folder)));
        }
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, messages, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources));
            Iterable<? extends CompilationUnitTree> units = task.parse();
            task.analyze();
            assertThat(messages.getDiagnostics())
                    .filteredOn(message -> message.getKind() == Diagnostic.Kind.ERROR)
                    .isEmpty();
            SerialisedTypes types = new SerialisedTypes(Trees.instance(task));
            units.forEach(unit -> types.scan(unit, null));
            assertThat(types.serialised())
                    .as("the search finds what is known to be there")
                    .contains(BoardChanged.Item.class.getCanonicalName());
            assertThat(types.serialised().stream()
                            .filter(type -> !types.registered().contains(type)))
                    .as("serialised, but without @RegisterForReflection")
                    .isEmpty();
        }
    }

    public static void checkResources() throws IOException {
        Path classes = Path.of("target/classes");
        Properties settings = new Properties();
        try (Reader file = Files.newBufferedReader(classes.resolve("application.properties"))) {
            settings.load(file);
        }
        PathMatcher included = FileSystems.getDefault()
                .getPathMatcher("glob:{" + settings.getProperty("quarkus.native.resources.includes", "") + "}");
        assertThat(filesIn(classes).stream()
                        .map(classes::relativize)
                        .filter(file -> !TAKEN_IN.matcher(file.toString()).matches() && !included.matches(file)))
                .as("resources missing from quarkus.native.resources.includes")
                .isEmpty();
        checkJdkResources(new ClassFileImporter().importPath(classes), settings);
    }

    /** An image leaves out the JDK's rarer charsets, and the texts without which its XML parser cannot report a mistake. */
    private static void checkJdkResources(JavaClasses service, Properties settings) {
        if (!Boolean.parseBoolean(settings.getProperty("quarkus.native.add-all-charsets"))) {
            assertThat(callersOf("java\\.nio\\.charset\\.Charset\\.forName.*", service))
                    .as("looks a charset up, without quarkus.native.add-all-charsets")
                    .isEmpty();
        }
        assertThat(callersOf("javax\\.xml\\..*Factory\\.new.*", service)
                        .filter(type -> !type.isAnnotatedWith("io.quarkus.runtime.annotations.RegisterResourceBundle")))
                .as("makes an XML parser, without @RegisterResourceBundle for its messages")
                .isEmpty();
    }

    private static Stream<JavaClass> callersOf(String method, JavaClasses classes) {
        return classes.stream()
                .filter(type -> type.getMethodCallsFromSelf().stream()
                        .anyMatch(call -> call.getTarget().getFullName().matches(method)));
    }

    /** Static initialisers run when the image is built, so what they read or open would be the build machine's. */
    public static void checkStaticInitialisers(String servicePackage) {
        assertThat(new ClassFileImporter()
                                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                                .importPackages(servicePackage, "dev.showboard.common")
                                .stream()
                                .flatMap(type -> type.getStaticInitializer().stream())
                                .flatMap(initialiser -> initialiser.getCallsFromSelf().stream())
                                .filter(call -> RUN_TIME_STATE
                                        .matcher(call.getTarget().getFullName())
                                        .matches())
                                .map(call -> call.getDescription()))
                .as("run-time state in a static initialiser")
                .isEmpty();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
