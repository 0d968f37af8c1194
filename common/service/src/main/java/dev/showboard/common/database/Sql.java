package dev.showboard.common.database;

import io.smallrye.mutiny.Uni;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * PostgreSQL's own statements, in a transaction. Parameters are written {@code ?1}, {@code ?2} and so on, and may be
 * arrays. A row is read as a plain value or a record. Never read an entity here: during a rolling upgrade its table has
 * columns that it does not map.
 */
public final class Sql {
    private final Mutiny.StatelessSession session;

    Sql(Mutiny.StatelessSession session) {
        this.session = session;
    }

    /** The statement must end in a {@code select}. */
    public <T> Uni<List<T>> list(Class<T> type, String sql, Object... parameters) {
        // Hibernate Reactive 3.2 never finds a native select's plan again, yet caches a new one at each run, until they
        // crowd out all others. It caches none for a statement with a list parameter, so each gets one that does
        // nothing.
        String uncached = sql + " offset (?" + (parameters.length + 1) + ")";
        Object[] all = Arrays.copyOf(parameters, parameters.length + 1, Object[].class);
        all[parameters.length] = List.of(0L);
        if (!type.isRecord()) {
            return with(all, session.createNativeQuery(uncached, type)).getResultList();
        }
        // It makes records only from HQL.
        return with(all, session.<Object[]>createNativeQuery(uncached))
                .getResultList()
                .map(rows -> rows.stream().map(row -> record(type, row)).toList());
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
        return with(parameters, session.createNativeQuery(sql)).executeUpdate();
    }

    /** Calls a function such as {@code pg_notify(?1, ?2)} for its effect. */
    public Uni<Void> call(String function, Object... parameters) {
        return execute("select 1 from " + function, parameters).replaceWithVoid();
    }

    private static <T> T record(Class<T> type, Object[] row) {
        try {
            Constructor<T> canonical = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return canonical.newInstance(Arrays.stream(row)
                    .map(value -> value instanceof OffsetDateTime time ? time.toInstant() : value)
                    .toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot make " + type, e);
        }
    }

    private static <Q extends Mutiny.AbstractQuery> Q with(Object[] parameters, Q query) {
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, parameters[i]);
        }
        return query;
    }
}
