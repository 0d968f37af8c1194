package dev.showboard.servers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.commons.lang3.SystemUtils;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.util.PSQLState;

/** A real, durable PostgreSQL server on loopback, run as a child process. */
public final class PostgresServer implements AutoCloseable {
    /** The superuser, whose password is given to {@link #start}. */
    public static final String ADMIN = "postgres";

    private static final Duration LONGEST_RECOVERY = Duration.ofMinutes(10);
    private static final Duration LONGEST_SHUTDOWN = Duration.ofSeconds(20);

    private final Process process;
    private final PGSimpleDataSource admin;

    private PostgresServer(Process process, int port, String adminPassword) {
        this.process = process;
        this.admin = adminAt(port, adminPassword);
    }

    private static PGSimpleDataSource adminAt(int port, String adminPassword) {
        var admin = new PGSimpleDataSource();
        admin.setUrl("jdbc:postgresql://127.0.0.1:" + port + "/postgres?sslmode=disable&socketTimeout=60");
        admin.setUser(ADMIN);
        admin.setPassword(adminPassword);
        return admin;
    }

    /** Starts on the store in {@code dir}, making it the first time, and returns once connections are accepted. */
    public static PostgresServer start(Path dir, int port, String adminPassword) {
        return start(dir, port, adminPassword, dir.resolve("postgres.log"));
    }

    public static PostgresServer start(Path dir, int port, String adminPassword, Path log) {
        try {
            Path home = PrivateFiles.createFolder(dir);
            PostgresBinaries binaries = PostgresBinaries.unpackInto(home);
            PostgresStore.prepare(home, binaries, adminPassword, log);
            ProcessBuilder builder = binaries.process("postgres", arguments(PostgresStore.dataIn(home), port), log);
            builder.command(inOwnSession(builder.command()));
            // With glibc, each connection would otherwise keep the memory of its largest query.
            builder.environment().put("MALLOC_TRIM_THRESHOLD_", "1048576");
            var server = new PostgresServer(builder.start(), port, adminPassword);
            try {
                server.awaitConnections(log);
            } catch (IOException | RuntimeException e) {
                server.close();
                throw e;
            }
            return server;
        } catch (IOException e) {
            throw new ServerException("PostgreSQL could not start in " + dir, e);
        }
    }

    /** Whether the process is a server on the store in {@code dir}, which must be a real path. */
    public static boolean isServing(Path dir, ProcessHandle process) {
        return PostgresStore.isServedBy(PostgresStore.dataIn(dir), process);
    }

    /** Autovacuum waits for a time by the wall clock, even years after that is set back, until the settings are reloaded. */
    public static void planVacuumAnew(int port, String adminPassword) {
        try (Connection connection = adminAt(port, adminPassword).getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute("select pg_reload_conf()");
        } catch (SQLException e) {
            throw new ServerException("PostgreSQL could not reload its settings", e);
        }
    }

    /** The postmaster. */
    public Process process() {
        return process;
    }

    /** Makes sure that the role exists with this password and owns the database, which no other role may open. */
    public void createDatabase(String name, String user, String password) {
        try (Connection connection = admin.getConnection();
                Statement sql = connection.createStatement()) {
            PGConnection quoting = connection.unwrap(PGConnection.class);
            String role = quoting.escapeIdentifier(user);
            String database = quoting.escapeIdentifier(name);
            if (!exists(connection, "select from pg_roles where rolname = ?", user)) {
                sql.execute("create role " + role + " login");
            }
            // Sends only a hash, so the password cannot reach the server's log.
            quoting.alterUserPassword(user, password.toCharArray(), "scram-sha-256");
            if (!exists(connection, "select from pg_database where datname = ?", name)) {
                sql.execute("create database " + database + " owner " + role);
            }
            sql.execute("revoke all on database postgres, template1, " + database + " from public");
        } catch (SQLException e) {
            throw new ServerException("PostgreSQL could not create the database " + name, e);
        }
    }

    /** Disconnects clients, writes a checkpoint and returns once the server is gone. */
    @Override
    public void close() {
        if (!process.isAlive()) {
            return;
        }
        try {
            // SIGINT is the fast shutdown. Java sends only SIGTERM, which waits for every client to leave.
            new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
            if (process.waitFor(LONGEST_SHUTDOWN.toSeconds(), TimeUnit.SECONDS)) {
                return;
            }
        } catch (IOException e) {
            process.destroy();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    private static List<String> arguments(Path data, int port) {
        List<String> arguments = new ArrayList<>(List.of(
                "-D",
                data.toString(),
                "--port=" + port,
                "--listen_addresses=127.0.0.1",
                "--unix_socket_directories=",
                "--timezone=UTC",
                "--log_timezone=UTC",
                "--fsync=on",
                "--synchronous_commit=on",
                "--full_page_writes=on",
                "--shared_buffers=32MB",
                "--max_connections=200"));
        if (SystemUtils.IS_OS_MAC) {
            // A plain fsync on macOS leaves the data in the drive's cache.
            arguments.add("--wal_sync_method=fsync_writethrough");
        }
        return arguments;
    }

    /** Keeps a terminal's Ctrl-C from stopping the server before its clients, where the system has setsid. */
    private static List<String> inOwnSession(List<String> command) {
        List<String> wrapped = new ArrayList<>(command);
        Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> Path.of(folder, "setsid"))
                .filter(Files::isExecutable)
                .findFirst()
                .ifPresent(setsid -> wrapped.add(0, setsid.toString()));
        return wrapped;
    }

    private void awaitConnections(Path log) throws IOException {
        long deadline = System.nanoTime() + LONGEST_RECOVERY.toNanos();
        try {
            while (!acceptsConnections()) {
                if (process.waitFor(50, TimeUnit.MILLISECONDS) || System.nanoTime() - deadline > 0) {
                    throw new ServerException("PostgreSQL could not start, and its data was left as it is: "
                            + PostgresBinaries.lastFault(log));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServerException("PostgreSQL's start was interrupted", e);
        }
    }

    private boolean acceptsConnections() {
        try (Connection connection = admin.getConnection()) {
            return connection.isValid(0);
        } catch (SQLException e) {
            String state = String.valueOf(e.getSQLState());
            boolean stillStarting = PSQLState.isConnectionError(state) || state.equals("57P03");
            if (stillStarting) {
                return false;
            }
            throw new ServerException("PostgreSQL refused its administrator", e);
        }
    }

    private static boolean exists(Connection connection, String query, String name) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            statement.setString(1, name);
            try (ResultSet rows = statement.executeQuery()) {
                return rows.next();
            }
        }
    }
}
