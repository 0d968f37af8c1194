package dev.showboard.launcher.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.postgresql.PGConnection;

/** Copies whatever tables a database has, in PostgreSQL's own text form. */
final class TableCopier {
    // Events that were on their way are published afresh after a restore, and a tap's must not be repeated days later.
    private static final String KEPT =
            "select tablename from pg_tables where schemaname = current_schema() and tablename not in ('flyway_schema_history', 'outbox') order by 1";
    private static final String FOREIGN_KEYS =
            "from pg_constraint where contype = 'f' and connamespace = to_regnamespace(current_schema())";
    private static final String ADD_KEYS =
            "select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) "
                    + FOREIGN_KEYS;
    private static final String DROP_KEYS =
            "select format('alter table %s drop constraint %I', conrelid::regclass, conname) " + FOREIGN_KEYS;
    private static final String RESTART_SEQUENCES = """
            select format('select setval(%L, coalesce(max(%I), 0) + 1, false) from %I', pg_get_serial_sequence(table_name, column_name), column_name, table_name)
            from information_schema.columns where table_schema = current_schema() and is_identity = 'YES'""";

    private TableCopier() {}

    interface Source {
        InputStream open(String table) throws IOException;
    }

    static List<String> namesIn(Connection connection) throws SQLException {
        return column(connection, KEPT);
    }

    static void copyOut(Connection connection, String table, OutputStream into) throws SQLException, IOException {
        PGConnection postgres = connection.unwrap(PGConnection.class);
        postgres.getCopyAPI().copyOut("copy " + postgres.escapeIdentifier(table) + " to stdout", into);
    }

    /** Foreign keys come off meanwhile, so the order does not matter, and putting them back checks every row. */
    static void copyIn(Connection connection, Source source) throws SQLException, IOException {
        PGConnection postgres = connection.unwrap(PGConnection.class);
        List<String> restoreKeys = column(connection, ADD_KEYS);
        run(connection, String.join(";", column(connection, DROP_KEYS)));
        for (String table : namesIn(connection)) {
            run(connection, "truncate " + postgres.escapeIdentifier(table));
            try (InputStream rows = source.open(table)) {
                postgres.getCopyAPI().copyIn("copy " + postgres.escapeIdentifier(table) + " from stdin", rows);
            }
        }
        run(connection, "set constraints all immediate");
        run(connection, String.join(";", restoreKeys));
        run(connection, String.join(";", column(connection, RESTART_SEQUENCES)));
    }

    static void run(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    static List<String> column(Connection connection, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }
}
