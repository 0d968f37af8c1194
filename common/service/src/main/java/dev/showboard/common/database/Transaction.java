package dev.showboard.common.database;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;
import org.hibernate.reactive.mutiny.Mutiny.StatelessSession;
import org.hibernate.reactive.mutiny.impl.MutinyStatelessSessionImpl;
import org.hibernate.reactive.pool.ReactiveConnection;

/** One open transaction. Run one statement at a time; parameters are written {@code ?1}, {@code ?2} and so on. */
public final class Transaction {
    // Building a Hibernate query costs more than running it, so only entities go through the session.
    private static final Set<Class<?>> PLAIN =
            Set.of(String.class, UUID.class, Long.class, Integer.class, Boolean.class);
    private static final Pattern PARAMETER = Pattern.compile("\\?(?=\\d)");

    private final StatelessSession session;
    private final EntityColumns columns;
    private final List<Runnable> afterCommit;

    Transaction(StatelessSession session, EntityColumns columns, List<Runnable> afterCommit) {
        this.columns = columns;
        this.session = session;
        this.afterCommit = afterCommit;
    }

    public <T> Uni<Optional<T>> find(Class<T> entity, Object id) {
        return session.get(entity, id).map(Optional::ofNullable);
    }

    public <T> Uni<T> require(Class<T> entity, Object id, Supplier<RuntimeException> missing) {
        return find(entity, id).map(found -> found.orElseThrow(missing));
    }

    public Uni<Void> insert(Object entity) {
        return session.insert(entity);
    }

    public Uni<Void> update(Object entity) {
        return session.update(entity);
    }

    // Not through the session: when two deletions of one type overlap there, one may never finish.
    public Uni<Void> delete(Object entity) {
        return execute(columns.deletionOf(entity), columns.idOf(entity)).replaceWithVoid();
    }

    /** For an entity, the statement must begin {@code select * from}, or select exactly the columns that it maps. */
    public <T> Uni<List<T>> list(Class<T> type, String sql, Object... parameters) {
        if (PLAIN.contains(type)) {
            return Uni.createFrom()
                    .completionStage(() -> connection().select(numbered(sql), parameters))
                    .map(rows -> {
                        List<T> values = new ArrayList<>(rows.size());
                        rows.forEachRemaining(row -> values.add(as(type, row[0])));
                        return values;
                    });
        }
        Mutiny.SelectionQuery<T> query = session.createNativeQuery(columns.namedIn(sql, type), type);
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, parameters[i]);
        }
        return query.getResultList();
    }

    public <T> Uni<Optional<T>> first(Class<T> type, String sql, Object... parameters) {
        return list(type, sql, parameters).map(rows -> rows.stream().findFirst());
    }

    /** For a statement that always gives a row. */
    public <T> Uni<T> one(Class<T> type, String sql, Object... parameters) {
        return first(type, sql, parameters).map(Optional::orElseThrow);
    }

    /** Gives the number of rows changed. */
    public Uni<Integer> execute(String sql, Object... parameters) {
        return Uni.createFrom().completionStage(() -> connection().update(numbered(sql), parameters));
    }

    /** Calls a function such as {@code pg_notify(?1, ?2)} for its effect. */
    public Uni<Void> call(String function, Object... parameters) {
        return list(Integer.class, "select 1 from " + function, parameters).replaceWithVoid();
    }

    public void afterCommit(Runnable action) {
        afterCommit.add(action);
    }

    /** A parameter for {@code cast(cast(?1 as text) as uuid[])}: one statement, however many ids. */
    public static String array(Collection<UUID> ids) {
        return ids.stream().map(UUID::toString).collect(Collectors.joining(",", "{", "}"));
    }

    private ReactiveConnection connection() {
        return ((MutinyStatelessSessionImpl) session).getReactiveConnection();
    }

    private static String numbered(String sql) {
        return PARAMETER.matcher(sql).replaceAll("\\$");
    }

    private static <T> T as(Class<T> type, Object value) {
        if (value instanceof Number number && !type.isInstance(value)) {
            return type.cast(
                    type == Long.class ? (Object) number.longValue() : (Object) Math.toIntExact(number.longValue()));
        }
        return type.cast(value);
    }
}
