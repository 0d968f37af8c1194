package dev.showboard.common.time;

/**
 * A stretch of wall-clock time through which the clock ran without a jump. All in milliseconds.
 *
 * @param lived how much time had really passed at its end, counted from the beginning of its {@link Timeline}
 */
public record Span(long began, long ended, long lived) {

    /** What is known of data from before there was a timeline: that the clock once showed this. */
    public static Span upTo(long newestStamp) {
        return new Span(0, newestStamp, 0);
    }
}
