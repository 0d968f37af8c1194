package dev.showboard.trigger.links;

/**
 * An intent's place in time.
 *
 * @param deadline the server time after which it must not begin
 * @param madeAtNanos {@link System#nanoTime} when it came in
 * @param heldUp whether it has had to wait for something since, so that a later one may have passed it
 */
public record Turn(long deadline, long madeAtNanos, boolean heldUp) {}
