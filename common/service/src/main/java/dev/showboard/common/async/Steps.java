package dev.showboard.common.async;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs one asynchronous step per element, each after the last, as a database session requires. */
public final class Steps {
    private Steps() {}

    public static <T> Uni<Void> inOrder(Iterable<T> elements, Function<T, Uni<?>> step) {
        return Multi.createFrom()
                .iterable(elements)
                .onItem()
                .transformToUniAndConcatenate(element -> step.apply(element).replaceWithVoid())
                .onItem()
                .ignoreAsUni();
    }

    public static Uni<Void> done() {
        return Uni.createFrom().voidItem();
    }

    /** Runs the step until it gives false. Unlike a step that calls itself, this keeps nothing of the earlier rounds. */
    public static Uni<Void> repeatWhile(Supplier<Uni<Boolean>> step) {
        return Multi.createBy()
                .repeating()
                .<Boolean>uni(step::get)
                .whilst(more -> more)
                .onItem()
                .ignoreAsUni();
    }

    /** For work in the middle of a transaction that blocks or takes long. It comes back on the transaction's own context. */
    public static <T> Uni<T> offTheLoop(Callable<T> work) {
        Context context = requireNonNull(Vertx.currentContext());
        return Uni.createFrom()
                .emitter(result -> context.executeBlocking(work, false).onComplete(result::complete, result::fail));
    }
}
