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

    /** The statement that deletes one such entity, given its {@link #idOf id}. */
    String deletionOf(Object entity) {
        EntityPersister mapping = mappingOf(entity.getClass());
        return "delete from " + mapping.getTableName() + " where " + mapping.getIdentifierColumnNames()[0] + " = ?1";
    }

    Object idOf(Object entity) {
        return mappingOf(entity.getClass()).getIdentifierMapping().getIdentifier(entity);
    }

    private EntityPersister mappingOf(Class<?> entity) {
        return ((MappingMetamodel) metamodel.get()).getEntityDescriptor(entity);
    }

    private String selection(Class<?> entity) {
        EntityPersister mapping = mappingOf(entity);
        Set<String> columns = new LinkedHashSet<>();
        SelectableConsumer add = (position, column) -> columns.add(column.getSelectionExpression());
        mapping.getIdentifierMapping().forEachSelectable(add);
        mapping.forEachAttributeMapping(attribute -> attribute.forEachSelectable(add));
        return "select " + String.join(", ", columns) + " ";
    }
}
