package dev.showboard.trigger.record.journal;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What became of a tap, as the API gives it. It is sent if at least one console was written to. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record TapResult(
        UUID triggerId,
        Outcome outcome,
        @Nullable ErrorCode code,
        @Nullable String detail,
        List<OnConsole> consoles) {
    public enum Outcome {
        SENT,
        REFUSED,
        /** The service died between noting the tap and noting its outcome. */
        UNKNOWN
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record OnConsole(
            UUID id,
            Outcome outcome,
            @Nullable ErrorCode code,
            @Nullable String detail) {
        public static OnConsole of(UUID consoleId, @Nullable Problem refusal) {
            return refusal == null
                    ? new OnConsole(consoleId, Outcome.SENT, null, null)
                    : new OnConsole(consoleId, Outcome.REFUSED, refusal.code(), refusal.detail());
        }
    }

    public static TapResult refused(UUID triggerId, Problem refusal) {
        return new TapResult(triggerId, Outcome.REFUSED, refusal.code(), refusal.detail(), List.of());
    }

    public static TapResult of(UUID triggerId, List<OnConsole> consoles) {
        OnConsole best = consoles.stream()
                .filter(console -> console.outcome() == Outcome.SENT)
                .findFirst()
                .orElse(consoles.get(0));
        return new TapResult(triggerId, best.outcome(), best.code(), best.detail(), consoles);
    }

    static TapResult unknown(UUID triggerId) {
        return new TapResult(
                triggerId,
                Outcome.UNKNOWN,
                ErrorCode.UNAVAILABLE,
                "Showboard stopped while sending this tap, so it may or may not have gone out.",
                List.of());
    }

    /** To one who repeats a tap whose outcome is unknown, the answer is that nothing is sent now. */
    public TapResult asAnswer() {
        return outcome == Outcome.UNKNOWN ? new TapResult(triggerId, Outcome.REFUSED, code, detail, consoles) : this;
    }

    /** About how much memory it takes. */
    public int bytes() {
        int bytes = 56 + bytesOf(detail);
        for (OnConsole console : consoles) {
            bytes += 36 + bytesOf(console.detail());
        }
        return bytes;
    }

    private static int bytesOf(@Nullable String text) {
        return text == null ? 0 : 48 + 2 * text.length();
    }

    public Optional<Problem> refusal() {
        return code == null ? Optional.empty() : Optional.of(code.because(String.valueOf(detail)));
    }
}
