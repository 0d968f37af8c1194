package dev.showboard.testing;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The shape that every module keeps, and the boundaries that every service keeps. */
public final class Architecture {
    /** The one class that may use a library's internals. */
    private static final String ADAPTER = "dev.showboard.common.netty.Channels";

    private static final Pattern INTERNALS =
            Pattern.compile("(io\\.vertx|org\\.hibernate|io\\.netty)(\\.\\w+)*\\.(impl|internal)(\\.\\w+)*");

    private Architecture() {}

    public static JavaClasses classesIn(String... packages) {
        return new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages(packages);
    }

    /** Checks a module's source: no cycle between packages, a comment for each, and no library's internals. */
    public static void checkSources(Path module) {
        Sources sources = Sources.of(module);
        assertSoftly(softly -> {
            softly.assertThat(sources.cycles()).as("cycles between packages").isEmpty();
            softly.assertThat(sources.packagesWithoutComment())
                    .as("packages without a comment in package-info.java")
                    .isEmpty();
            softly.assertThat(sources.classesThatName(INTERNALS))
                    .as("classes that use a library's internals")
                    .isSubsetOf(ADAPTER);
        });
    }

    /** Checks compiled classes for the cycles and internals that their source does not name, as behind a {@code var}. */
    public static void checkClasses(String rootPackage) {
        JavaClasses classes = classesIn(rootPackage);
        slices().matching("(**)").should().beFreeOfCycles().check(classes);
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName(ADAPTER)
                .should()
                .dependOnClassesThat(describe(
                        "are a library's internals",
                        type -> INTERNALS.matcher(type.getPackageName()).matches()))
                .check(classes);
    }

    /** {@code rules} matches the names of the service's pure rules, which know nothing of HTTP, Kafka or SQL. */
    public static void check(String servicePackage, String rules) {
        JavaClasses service = classesIn(servicePackage);
        DriverSeam.check(classesIn(servicePackage, "dev.showboard.common"));
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("dev.showboard..")
                        .and(resideOutsideOfPackages(servicePackage + "..", "dev.showboard.common..")))
                .because("services share only common")
                .check(service);
        checkClasses(servicePackage);
        checkClasses("dev.showboard.common");
        checkStorage(classesIn(servicePackage, "dev.showboard.common"));
        slices().matching(servicePackage + ".(*)..").should().beFreeOfCycles().check(service);
        noClasses()
                .that()
                .haveNameMatching(Pattern.quote(servicePackage) + "\\.(" + rules + ")(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "jakarta..",
                        "io.vertx..",
                        "io.smallrye..",
                        "org.apache.kafka..",
                        "org.hibernate..",
                        "dev.showboard.common.database..")
                .check(service);
        noClasses()
                .that()
                .haveNameNotMatching(".*(Resource|Socket)")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.vertx.ext.web..", "org.jboss.resteasy..", "io.quarkus.websockets..")
                .because("only resources and sockets know HTTP")
                .check(service);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "java.sql..")
                .because("AWT is not in the native image, and JDBC blocks")
                .check(service);
        noFields()
                .should()
                .beAnnotatedWith("jakarta.inject.Inject")
                .because("constructors take what a class needs")
                .check(service);
    }

    private static void checkStorage(JavaClasses classes) {
        noClasses()
                .that()
                .haveNameNotMatching(".*Sql|dev.showboard.common.database..*")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("dev.showboard.common.database.Sql")
                .because("SQL belongs in a class that says why it is needed")
                .check(classes);
        noClasses()
                .that()
                .areAnnotatedWith("jakarta.persistence.Entity")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.showboard.common.database..", "org.hibernate.reactive..", "io.smallrye..")
                .because("an entity holds no storage code")
                .check(classes);
        noClasses()
                .should()
                .callMethodWhere(describe(
                        "deletes through a session",
                        call -> call.getName().startsWith("delete")
                                && call.getTargetOwner().getName().endsWith("StatelessSession")))
                .orShould()
                .dependOnClassesThat()
                .haveFullyQualifiedName("io.quarkus.scheduler.Scheduled")
                .because("both can hang; see Transaction.delete and Jobs")
                .check(classes);
    }
}
