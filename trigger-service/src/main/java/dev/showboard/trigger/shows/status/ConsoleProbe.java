package dev.showboard.trigger.shows.status;

import dev.showboard.common.json.WireNames;
import dev.showboard.common.vitals.Examination;
import dev.showboard.common.vitals.Probe;
import dev.showboard.trigger.shows.catalog.Catalog;
import dev.showboard.trigger.shows.consoles.Console;
import dev.showboard.trigger.shows.consoles.ConsoleDirectory;
import jakarta.inject.Singleton;
import java.util.UUID;

/** The state of each console that is switched on. */
@Singleton
class ConsoleProbe implements Probe {
    private static final String IF_UNUSED = " If it is not in use, switch it off in the show's Consoles.";

    private final ConsoleDirectory directory;
    private final Feedback feedback;
    private final Catalog catalog;

    ConsoleProbe(ConsoleDirectory directory, Feedback feedback, Catalog catalog) {
        this.directory = directory;
        this.feedback = feedback;
        this.catalog = catalog;
    }

    @Override
    public void examine(Examination examination) {
        for (UUID showId :
                directory.all().stream().map(Console::showId).distinct().toList()) {
            String show = catalog.nameOf(showId);
            for (ShowStatus.ConsoleStatus console : feedback.statusOf(showId).consoles()) {
                if (console.enabled()) {
                    measure(console, show, examination);
                    judge(console, "The console “" + console.name() + "” of “" + show + "”", examination);
                }
            }
        }
    }

    private static void measure(ShowStatus.ConsoleStatus console, String show, Examination examination) {
        String id = console.id().toString();
        for (ShowStatus.Link link : ShowStatus.Link.values()) {
            String[] labels = {"show", show, "console", console.name(), "console_id", id, "state", WireNames.of(link)};
            int value = link == console.link() ? 1 : 0;
            examination.gauge("console_state", "1 for the state that each enabled console is in.", value, labels);
        }
    }

    private static void judge(ShowStatus.ConsoleStatus console, String called, Examination examination) {
        String problem = console.problem();
        if (console.link() == ShowStatus.Link.DISCONNECTED) {
            String advice =
                    problem != null ? problem : "Check its power, its cable, its address and that its OSC input is on.";
            examination.fault(called + " is not connected, so taps do not reach it.", advice + IF_UNUSED);
        } else if (problem != null) {
            examination.warning(called + " is not set up as it should be.", problem);
        } else if (console.link() == ShowStatus.Link.SILENT && !console.virtual()) {
            examination.warning(
                    called + " has not been heard from. Taps are still sent to it.",
                    "Check that it is on, and that its OSC output points at this server." + IF_UNUSED);
        }
    }
}
