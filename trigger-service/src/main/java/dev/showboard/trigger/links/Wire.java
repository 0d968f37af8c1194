package dev.showboard.trigger.links;

import dev.showboard.common.drivers.OscMessage;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The way to one endpoint. Any thread may call it, and no call waits for the network. */
interface Wire {
    /** Whatever is written to one arrives in order, and once it has failed nothing more does. */
    interface Connection {
        /** Writes the message now or throws the reason. {@code cleanUp} is owed if the message is later found lost. */
        void write(OscMessage message, List<OscMessage> cleanUp);
    }

    /** Throws the reason if there is none now. All that is owed has been written to it. */
    Connection connection();

    /** Sends these now if it can, else as soon as it can and before anything else. */
    void cleanUp(List<OscMessage> messages);

    boolean isOpen();

    /** Completes when the first attempt to connect has ended, either way. */
    CompletableFuture<Void> settled();

    void close();
}
