package dev.showboard.testing;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.regex.Pattern;

/** The boundaries that every service keeps. */
public final class Architecture {
    private Architecture() {}

    public static JavaClasses classesIn(String... packages) {
        return new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages(packages);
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
}
