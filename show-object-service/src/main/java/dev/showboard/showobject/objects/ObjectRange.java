package dev.showboard.showobject.objects;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.json.Patch;
import dev.showboard.common.json.Within;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Objects of one type and look with consecutive whole numbers, such as groups 1 to 24. */
public record ObjectRange(
        TypeName type,
        @Within(min = 1, max = 99_999) int from,
        @Within(min = 1, max = 99_999) int to,
        Patch<String> color,
        Patch<Boolean> outlined,
        UUID showId) {
    private static final int MAX_SIZE = 1_000;

    public ObjectRange {
        color = color.map(Look::color);
        if (to < from) {
            throw Problem.invalid("to", "must not be less than from");
        }
        if (to - from >= MAX_SIZE) {
            throw ErrorCode.TOO_LARGE.because("A range holds at most " + MAX_SIZE + " objects.");
        }
    }

    int size() {
        return to - from + 1;
    }

    List<ObjectDraft> draftsExcept(List<BigDecimal> numbers) {
        Set<ObjectNumber> taken = numbers.stream().map(ObjectNumber::new).collect(Collectors.toSet());
        Look look = Look.DEFAULT.with(new Look.Fields(Patch.absent(), color, outlined));
        return IntStream.rangeClosed(from, to)
                .mapToObj(number -> new ObjectNumber(BigDecimal.valueOf(number)))
                .filter(number -> !taken.contains(number))
                .map(number -> new ObjectDraft(Command.plain(type.type(), number, null), look))
                .toList();
    }
}
