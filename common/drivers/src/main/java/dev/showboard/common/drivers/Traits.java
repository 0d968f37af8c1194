package dev.showboard.common.drivers;

import dev.showboard.common.events.Action;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a console's settings, those told by its heartbeat included.
 *
 * @param model the kind of desk in words, or null while that is not known
 * @param reportsPlaybacks null while that is not known
 * @param reportedActions those that it reports, if it reports playbacks at all
 * @param advice which settings such a desk is known to obey
 * @param problem why these settings are known not to work
 * @param facts what a status shows of the settings
 */
public record Traits(
        @Nullable String model,
        @Nullable Boolean reportsPlaybacks,
        Set<Action> reportedActions,
        @Nullable String advice,
        @Nullable String problem,
        Settings facts) {}
