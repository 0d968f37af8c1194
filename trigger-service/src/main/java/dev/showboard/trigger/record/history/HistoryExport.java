package dev.showboard.trigger.record.history;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.async.Steps;
import dev.showboard.trigger.record.journal.Trigger;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Writes a history as CSV a page at a time, so that one of any length fits in memory. */
final class HistoryExport {
    private static final int PAGE = 1_000;

    private HistoryExport() {}

    /** The answer starts only once the first page is read, so that an earlier fault still gets its error status. */
    static Uni<Void> write(History history, HistoryFilter filter, Supplier<Outflow> answer) {
        return history.find(filter, PAGE).chain(first -> {
            Outflow outflow = answer.get();
            return outflow.write(HistoryCsv.HEADER + HistoryCsv.rows(first))
                    .chain(() -> writeOlder(history, filter, first, outflow))
                    .onFailure()
                    .invoke(outflow::abort)
                    .onFailure()
                    .recoverWithNull();
        });
    }

    private static Uni<Void> writeOlder(History history, HistoryFilter filter, List<Trigger> first, Outflow outflow) {
        AtomicReference<List<Trigger>> written = new AtomicReference<>(first);
        Supplier<Uni<? extends List<Trigger>>> next = () -> history.find(
                        filter.olderThan(requireNonNull(written.get())
                                .get(PAGE - 1)
                                .attempt()
                                .at()),
                        PAGE)
                .invoke(written::set)
                .call(page -> outflow.write(HistoryCsv.rows(page)));
        return first.size() < PAGE
                ? Steps.done()
                : Multi.createBy()
                        .repeating()
                        .<List<Trigger>>uni(next)
                        .whilst(page -> page.size() == PAGE)
                        .onItem()
                        .ignoreAsUni();
    }
}
