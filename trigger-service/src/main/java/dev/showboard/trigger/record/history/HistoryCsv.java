package dev.showboard.trigger.record.history;

import dev.showboard.common.json.WireNames;
import dev.showboard.common.text.Csv;
import dev.showboard.trigger.record.journal.Tap;
import dev.showboard.trigger.record.journal.TapResult;
import dev.showboard.trigger.record.journal.Trigger;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The history's rows in a spreadsheet's terms. */
final class HistoryCsv {
    private static final String COLUMNS =
            "Time (UTC),Kind,Type,Number,Cue,Name,Action,Device,Outcome,Code,Detail,Trigger id,Exact time";
    static final String HEADER = Csv.BYTE_ORDER_MARK + Csv.row(List.of(COLUMNS.split(",", -1)));

    // Excel reads this as a time. With fractions of a second it would show only the minutes and seconds.
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private HistoryCsv() {}

    static String rows(List<Trigger> triggers) {
        return triggers.stream().map(HistoryCsv::row).collect(Collectors.joining());
    }

    private static String row(Trigger trigger) {
        Tap tap = trigger.tap();
        TapResult result = trigger.result();
        return Csv.row(Stream.<@Nullable Object>of(
                        TIME.format(tap.at()),
                        tap.kind(),
                        tap.objectType(),
                        tap.number(),
                        tap.cue(),
                        tap.name(),
                        tap.action(),
                        tap.device().name(),
                        result.outcome(),
                        result.code(),
                        result.detail(),
                        tap.triggerId(),
                        tap.at())
                .map(value -> value instanceof Enum<?> constant ? WireNames.of(constant) : Objects.toString(value, ""))
                .toList());
    }
}
