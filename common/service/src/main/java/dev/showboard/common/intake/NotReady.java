package dev.showboard.common.intake;

/** The service can take no event yet. Like an outage of the database, that is waited out and never held against one. */
public final class NotReady extends RuntimeException {
    public NotReady(String reason) {
        super(reason, null, false, false);
    }
}
