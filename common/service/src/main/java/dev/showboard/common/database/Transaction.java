package dev.showboard.common.database;

import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.hibernate.LockMode;
import org.hibernate.reactive.mutiny.Mutiny.StatelessSession;

/** One open transaction. Run one statement at a time. */
public final class Transaction {
    private final StatelessSession session;
    private final List<Runnable> afterCommit;

    Transaction(StatelessSession session, List<Runnable> afterCommit) {
        this.session = session;
        this.afterCommit = afterCommit;
    }

    /** For the query classes that hibernate-processor writes. To delete an entity, use {@link #delete}. */
    public StatelessSession session() {
        return session;
    }

    /** Only for classes named {@code …Sql}. */
    public Sql sql() {
        return new Sql(session);
    }

    public <T> Uni<Optional<T>> find(Class<T> entity, Object id) {
        return session.get(entity, id).map(Optional::ofNullable);
    }

    /** Those that exist, in one statement however many they are. */
    public <T> Uni<List<T>> findAll(Class<T> entity, Collection<?> ids) {
        return ids.isEmpty()
                ? Uni.createFrom().item(List.of())
                : session.get(entity, ids.toArray())
                        .map(found -> found.stream().filter(Objects::nonNull).toList());
    }

    public <T> Uni<T> require(Class<T> entity, Object id, Supplier<RuntimeException> missing) {
        return find(entity, id).map(found -> found.orElseThrow(missing));
    }

    /** Finds it, and keeps other writers off its row until the commit. Rows that refer to it may still be written. */
    public <T> Uni<Optional<T>> lock(Class<T> entity, Object id) {
        return session.get(entity, id, LockMode.PESSIMISTIC_WRITE).map(Optional::ofNullable);
    }

    public <T> Uni<T> lock(Class<T> entity, Object id, Supplier<RuntimeException> missing) {
        return lock(entity, id).map(found -> found.orElseThrow(missing));
    }

    /** Waits for every other transaction that has locked this number. The outbox has number 1. */
    public Uni<Void> lockNumber(int number) {
        return sql().call("pg_advisory_xact_lock(" + number + ")");
    }

    public Uni<Void> insert(Object entity) {
        return session.insert(entity);
    }

    public Uni<Void> update(Object entity) {
        return session.update(entity);
    }

    /**
     * Deletes by a query, because {@code session.delete} is unsafe in Hibernate Reactive 3.2. All sessions share one
     * {@code ReactiveDeleteCoordinator} for each entity type, and it keeps the pending result in a field. A second
     * deletion overwrites the field, so the first never finishes and the second may finish early. {@code DeletionTest}
     * shows this, and fails once the library is mended.
     */
    public Uni<Void> delete(Object entity) {
        return session.createMutationQuery("delete from " + entity.getClass().getName() + " e where id(e) = ?1")
                .setParameter(1, session.getIdentifier(entity))
                .executeUpdate()
                .replaceWithVoid();
    }

    public void afterCommit(Runnable action) {
        afterCommit.add(action);
    }
}
