package dev.showboard.launcher.backup;

import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.parts.DatabaseLogin;
import dev.showboard.launcher.parts.Service;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The services' migrations, of which the launcher carries copies, and how a database stands against them. */
public final class Schemas {
    private static final String UNDEFINED_TABLE = "42P01";

    private Schemas() {}

    public enum Standing {
        EMPTY,
        OLDER,
        CURRENT,
        NEWER
    }

    /** Changes nothing. It reads the history itself, since loading Flyway would add seconds to every start. */
    public static Standing standingOf(Service service, DatabaseLogin login) {
        try (Connection connection = login.source().getConnection()) {
            return standingOf(service, appliedIn(connection));
        } catch (SQLException e) {
            throw new LaunchException(
                    "Cannot open " + login + ": " + LaunchException.firstLine(String.valueOf(e.getMessage())), e);
        }
    }

    static Standing standingOf(Service service, Set<String> applied) {
        Set<String> known = known(service);
        if (applied.isEmpty()) {
            return Standing.EMPTY;
        }
        if (!known.containsAll(applied)) {
            return Standing.NEWER;
        }
        return applied.containsAll(known) ? Standing.CURRENT : Standing.OLDER;
    }

    /** The file names of the migrations that have run. */
    static Set<String> appliedIn(Connection connection) throws SQLException {
        try {
            return new TreeSet<>(TableCopier.column(
                    connection, "select regexp_replace(script, '.*/', '') from flyway_schema_history where success"));
        } catch (SQLException e) {
            if (UNDEFINED_TABLE.equals(e.getSQLState())) {
                return Set.of();
            }
            throw e;
        }
    }

    /** Gives an empty database the tables that it had after exactly these migrations. */
    static void build(Service service, DatabaseLogin login, Set<String> applied) {
        FluentConfiguration flyway = Flyway.configure()
                .dataSource(login.source())
                .locations("migrations/common", "migrations/" + service.database());
        MigrationInfo last = Arrays.stream(flyway.load().info().all())
                .filter(migration -> applied.contains(migration.getScript().replaceFirst(".*/", "")))
                .max(Comparator.comparing(MigrationInfo::getVersion))
                .orElseThrow();
        flyway.target(last.getVersion()).load().migrate();
    }

    private static Set<String> known(Service service) {
        URL location = Schemas.class.getProtectionDomain().getCodeSource().getLocation();
        try (ZipFile jar = new ZipFile(new File(location.toURI()))) {
            return jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches("migrations/(common|" + service.database() + ")/.+\\.sql"))
                    .map(name -> name.substring(name.lastIndexOf('/') + 1))
                    .collect(Collectors.toSet());
        } catch (IOException | URISyntaxException e) {
            throw new LaunchException("The launcher's own jar cannot be read: " + e, e);
        }
    }
}
