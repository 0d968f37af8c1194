package dev.showboard.common.database;

import jakarta.persistence.metamodel.Metamodel;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.hibernate.metamodel.MappingMetamodel;
import org.hibernate.metamodel.mapping.SelectableConsumer;
import org.hibernate.persister.entity.EntityPersister;

/**
 * Names an entity's columns in place of a star. During a rolling upgrade a newer replica adds columns: PostgreSQL then
 * refuses a prepared statement whose result has grown, and Hibernate Reactive fails on a column that is not mapped.
 */
final class EntityColumns {
    private static final String STAR = "select * ";

    private final Supplier<Metamodel> metamodel;
    private final Map<Class<?>, String> selections = new ConcurrentHashMap<>();

    EntityColumns(Supplier<Metamodel> metamodel) {
        this.metamodel = metamodel;
    }

    String namedIn(String sql, Class<?> entity) {
        return sql.startsWith(STAR)
                ? selections.computeIfAbsent(entity, this::selection) + sql.substring(STAR.length())
                : sql;
    }

    private String selection(Class<?> entity) {
        EntityPersister mapping = ((MappingMetamodel) metamodel.get()).getEntityDescriptor(entity);
        Set<String> columns = new LinkedHashSet<>();
        SelectableConsumer add = (position, column) -> columns.add(column.getSelectionExpression());
        mapping.getIdentifierMapping().forEachSelectable(add);
        mapping.forEachAttributeMapping(attribute -> attribute.forEachSelectable(add));
        return "select " + String.join(", ", columns) + " ";
    }
}
