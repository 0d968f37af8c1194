package dev.showboard.trigger;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Transmission;
import dev.showboard.testing.Architecture;
import dev.showboard.trigger.links.Links;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void keepsItsBoundaries() {
        Architecture.check(
                "dev.showboard.trigger",
                "links.osc.*|record.journal.*|links.(Lane|Parcel|Debts)|shows.consoles.(BackupConsoles|Recipient)|shows.status.(Playbacks|ShowPlaybacks)|shows.wiring.Senders|deciding.(Intent|TapRequest|RecentTaps|IdRing)|shows.catalog.(ItemList|Items)|subscribers.webhooks.(Retries|Signing|Webhook|WebhookPatch)");
    }

    @Test
    void hasOneDoorToTheConsoles() {
        JavaClasses service = Architecture.classesIn("dev.showboard.trigger");

        noClasses()
                .that()
                .doNotHaveFullyQualifiedName("dev.showboard.trigger.deciding.Dispatcher")
                .should()
                .callMethodWhere(target(owner(type(Links.class))).and(target(nameMatching("send|cleanUp"))))
                .because("only the dispatcher, which only Taps can reach, writes to a link")
                .check(service);
        noClasses()
                .that()
                .resideInAPackage("..trigger.entry..")
                .should()
                .dependOnClassesThat(type(Links.class).or(resideInAPackage("..common.drivers..")))
                .because("a way in only says who asks, for what and by when")
                .check(service);
        noClasses()
                .that()
                .resideInAPackage("..trigger.links..")
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("..common.drivers..", "..common.events..", "dev.showboard.trigger..")
                                .and(resideOutsideOfPackage("..trigger.links.."))
                                .and(not(belongToAnyOf(Transmission.class, OscMessage.class))))
                .because("a link knows only order and clean-up")
                .check(service);
        slices().matching("dev.showboard.trigger.(*).(*)..")
                .should()
                .beFreeOfCycles()
                .check(service);
    }
}
