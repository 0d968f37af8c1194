package dev.showboard.common.threads;

/**
 * One event loop's heartbeat. What the loop reads after a missed beat may have waited in the kernel since the last one.
 * Only that loop's thread may use it.
 */
final class Pulse {
    static final long BEAT_MILLIS = 200;
    static final long SLACK_MILLIS = 50;
    // The loop reads all its sockets between any two beats. These many turns clear what piled up, new connections too.
    static final int CATCH_UP_BEATS = 10;
    static final long CATCH_UP_BEAT_MILLIS = 10;

    private long lastBeat;
    private int beatsToCatchUp;
    private long stalledAt;
    private long caughtUpAt;
    private boolean stalledAgain;
    private long stalledAgainAt;

    Pulse(long now) {
        lastBeat = now;
        stalledAt = now;
        caughtUpAt = now;
    }

    /** Gives the milliseconds until the next beat is due. */
    long beat(long now) {
        boolean missed = isOverdue(now);
        if (beatsToCatchUp == 0) {
            if (missed) {
                catchUpFrom(lastBeat);
            }
        } else {
            if (missed && !stalledAgain) {
                stalledAgain = true;
                stalledAgainAt = lastBeat;
            }
            if (--beatsToCatchUp == 0) {
                caughtUpAt = now;
                // The first stall is over even so, or a loop that is always busy would count from it for ever.
                if (stalledAgain) {
                    catchUpFrom(stalledAgainAt);
                }
            }
        }
        lastBeat = now;
        return beatsToCatchUp == 0 ? BEAT_MILLIS : CATCH_UP_BEAT_MILLIS;
    }

    /** How long what is read now may have waited; 0 on a loop that keeps its beat. */
    long heldMillis(long now) {
        if (beatsToCatchUp > 0) {
            return now - stalledAt;
        }
        return isOverdue(now) ? now - lastBeat : 0;
    }

    /** As {@link #heldMillis}, but a stall that ended within the given time still counts, at its full length. */
    long heldMillis(long now, long lookBackMillis) {
        return Math.max(heldMillis(now), now - caughtUpAt < lookBackMillis ? caughtUpAt - stalledAt : 0);
    }

    private void catchUpFrom(long lastGoodBeat) {
        stalledAt = lastGoodBeat;
        stalledAgain = false;
        beatsToCatchUp = CATCH_UP_BEATS;
    }

    private boolean isOverdue(long now) {
        return now - lastBeat > BEAT_MILLIS + SLACK_MILLIS;
    }
}
