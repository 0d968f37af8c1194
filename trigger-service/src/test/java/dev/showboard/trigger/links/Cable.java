package dev.showboard.trigger.links;

import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.errors.ErrorCode;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A wire that a test can cut. As with TCP, a cut may swallow the last messages that were written without complaint. */
class Cable implements Wire {
    final List<Arrival> arrived = new ArrayList<>();

    private final Pace pace;
    private final Debts debts = new Debts();
    private Connection current;
    private boolean swallowing;

    record Arrival(OscMessage message, long atMillis) {}

    Cable(Pace pace) {
        this.pace = pace;
        mend();
    }

    List<String> addresses() {
        return arrived.stream().map(arrival -> arrival.message().address()).toList();
    }

    /** The same wire, which also notes the place in {@link #arrived} of each message that is written through it. */
    Wire noting(List<Integer> places) {
        Cable real = this;
        return new Cable(pace) {
            @Override
            public Connection connection() {
                Connection connection = real.connection();
                return (message, cleanUp) -> {
                    int place = real.arrived.size();
                    connection.write(message, cleanUp);
                    if (real.arrived.size() > place) {
                        places.add(place);
                    }
                };
            }

            @Override
            public void cleanUp(List<OscMessage> messages) {
                real.cleanUp(messages);
            }
        };
    }

    /** The cable is out, and the system has not noticed yet. */
    void pull() {
        swallowing = true;
    }

    void cut() {
        if (current != null) {
            current = null;
            debts.connectionLost(pace.nanos());
        }
    }

    void mend() {
        if (current == null) {
            swallowing = false;
            current = new Connection() {
                @Override
                public void write(OscMessage message, List<OscMessage> cleanUp) {
                    debts.doubt(cleanUp, pace.nanos());
                    if (current != this) {
                        throw ErrorCode.UNAVAILABLE.because("The connection has ended.");
                    }
                    if (!swallowing) {
                        arrived.add(new Arrival(message, pace.nowMillis()));
                    }
                }
            };
            debts.pay(current);
        }
    }

    @Override
    public Connection connection() {
        if (current == null) {
            throw ErrorCode.UNAVAILABLE.because("The console is not connected.");
        }
        debts.pay(current);
        return current;
    }

    @Override
    public void cleanUp(List<OscMessage> messages) {
        debts.owe(messages);
        if (current != null) {
            debts.pay(current);
        }
    }

    @Override
    public boolean isOpen() {
        return current != null;
    }

    @Override
    public CompletableFuture<Void> settled() {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void close() {
        cut();
    }
}
