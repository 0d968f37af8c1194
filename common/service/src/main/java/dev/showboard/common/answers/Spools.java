package dev.showboard.common.answers;

import dev.showboard.common.async.Steps;
import dev.showboard.common.limits.Holder;
import dev.showboard.common.limits.Limit;
import dev.showboard.common.limits.Shares;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.function.Function;

/** Answers a request from a {@link Spool}. */
@Singleton
public class Spools {
    private final Shares disk = new Shares(Limit.DOWNLOAD_BYTES);
    private final Unread unread;

    Spools(Unread unread) {
        this.unread = unread;
    }

    /** Nothing is sent until the spool is filled, so a failure still gets its own status. The route gives what this gives. */
    public Uni<Void> answer(
            HttpServerRequest request, Holder caller, String contentType, Function<Spool, Uni<?>> fill) {
        Spool spool = new Spool(disk, caller);
        return Steps.done()
                .chain(() -> fill.apply(spool))
                .chain(() -> send(spool, new Outflow(request, unread, contentType)))
                .onTermination()
                .invoke(() -> Infrastructure.getDefaultWorkerPool().execute(spool::discard));
    }

    private static Uni<Void> send(Spool spool, Outflow outflow) {
        return outflow.wholeOrCut(Steps.repeatWhile(() -> Uni.createFrom()
                .item(spool::take)
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .chain(piece -> piece.length == 0
                        ? Uni.createFrom().item(false)
                        : outflow.write(piece).replaceWith(true))));
    }
}
