package dev.showboard.testing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The rules that keep what is known of a desk inside its driver, and the drivers pure. */
final class DriverSeam {
    private static final String DRIVERS = "dev.showboard.common.drivers";
    private static final Pattern OF_A_HOG = Pattern.compile(
            "/hog\\b|\\b([Pp]ig|backspace)\\b|[Dd]ialect|[Hh]ogVersion|[Kk]eyGapMs|[Cc]learCommandLine");

    private DriverSeam() {}

    static void check(JavaClasses classes) {
        noClasses()
                .that()
                .resideOutsideOfPackage(DRIVERS + ".*..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(DRIVERS + ".*..")
                .because("adding a driver touches one package and one list")
                .check(classes);
        classes()
                .that()
                .resideOutsideOfPackage(DRIVERS + ".hog..")
                .should(nameNothingOfAHog())
                .check(classes);
        noClasses()
                .that()
                .resideInAPackage(DRIVERS + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "java.nio..", "java.io..", "java.util.concurrent..")
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "reads a clock", call -> call.getTarget().getName().matches("now|nanoTime|currentTimeMillis")))
                .because("a driver is pure")
                .check(classes);
    }

    // ArchUnit sees no text, so this reads the class file, which holds every name and constant.
    private static ArchCondition<JavaClass> nameNothingOfAHog() {
        return new ArchCondition<>("name no Hog address, key or setting") {
            @Override
            public void check(JavaClass type, ConditionEvents events) {
                try (InputStream file =
                        type.getSource().orElseThrow().getUri().toURL().openStream()) {
                    String text = new String(file.readAllBytes(), StandardCharsets.ISO_8859_1)
                            .replace("drivers/hog/HogDriver", "");
                    OF_A_HOG.matcher(text)
                            .results()
                            .forEach(found -> events.add(
                                    SimpleConditionEvent.violated(type, type.getName() + " names " + found.group())));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }
}
