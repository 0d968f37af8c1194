package dev.showboard.trigger.record.history;

import dev.showboard.common.async.Steps;
import dev.showboard.trigger.record.journal.Trigger;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;

/** Reads a history a page at a time, newest first, so that one of any length fits in memory. */
final class HistoryPages {
    private static final int PAGE = 200;

    private final History history;
    private HistoryFilter rest;
    private long left;

    HistoryPages(History history, HistoryFilter filter, long limit) {
        this.history = history;
        this.rest = filter;
        this.left = limit;
    }

    /** It arrives on a thread that may block. */
    Uni<List<Trigger>> next() {
        return history.find(rest, (int) Math.min(PAGE, left)).invoke(page -> {
            left = page.size() < PAGE ? 0 : left - PAGE;
            if (left > 0) {
                rest = rest.olderThan(page.get(PAGE - 1).tap().at());
            }
        });
    }

    /** Each of the pages that are left is read when the one before has been dealt with. */
    Uni<Void> forEachRemaining(Function<List<Trigger>, Uni<?>> step) {
        return Steps.repeatWhile(() ->
                left == 0 ? Uni.createFrom().item(false) : next().call(step).replaceWith(true));
    }
}
