package dev.showboard.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresServerTest {
    private static final String ADMIN_PASSWORD = "admin's secret";

    private final int port = FreePorts.next();

    @Test
    void isDurablePrivateAndUnicodeInAnyFolder(@TempDir Path parent) throws SQLException {
        Path dir = parent.resolve("Hall 2, FOH: \"A\" $HOME `b` \\ 100%");
        try (var server = start(dir)) {
            server.createDatabase("boards", "boards", "one");
            server.createDatabase("sync", "sync", "two");
            server.createDatabase("boards", "boards", "one");

            assertThat(asBoards("show fsync")).isEqualTo("on");
            assertThat(asBoards("show synchronous_commit")).isEqualTo("on");
            assertThat(asBoards("show server_encoding")).isEqualTo("UTF8");
            assertThat(asBoards("select lower('ÄÖ')")).isEqualTo("äö");
            assertThat(asBoards("show listen_addresses")).isEqualTo("127.0.0.1");
            assertThat(asBoards("create extension btree_gist; select 'made'")).isEqualTo("made");
            assertThat(asAdmin("show unix_socket_directories")).isEmpty();
            assertThat(asAdmin("select string_agg(distinct auth_method, ',') from pg_hba_file_rules"))
                    .isEqualTo("scram-sha-256");
            assertThatThrownBy(() -> query("postgres", "postgres", "wrong", "select 1"))
                    .hasMessageContaining("password authentication failed");
            assertThatThrownBy(() -> query("boards", "sync", "two", "select 1"))
                    .hasMessageContaining("permission denied");
        }
    }

    @Test
    void keepsCommitsThroughAKillEvenIfItsProcessIdIsReused(@TempDir Path dir) throws Exception {
        try (var server = start(dir)) {
            server.createDatabase("boards", "boards", "one");
            asBoards("create table cues as select 'go' as name; select 1");
            List<ProcessHandle> workers = server.process().descendants().toList();
            server.process().destroyForcibly().waitFor();
            workers.forEach(ProcessHandle::destroyForcibly);
            while (workers.stream().anyMatch(worker -> worker.info().command().isPresent())) {
                Thread.sleep(20);
            }
        }
        Process stranger = new ProcessBuilder("sleep", "600").start();
        Files.writeString(dir.resolve("data/postmaster.pid"), stranger.pid() + "\n");

        try (var server = start(dir)) {
            assertThat(asBoards("select name from cues")).isEqualTo("go");
            assertThat(PostgresServer.isServing(
                            dir.toRealPath(), server.process().toHandle()))
                    .isTrue();
            assertThat(stranger.isAlive()).isTrue();
            assertThatThrownBy(() -> start(dir)).hasMessageContaining("already running");
        } finally {
            stranger.destroy();
        }
    }

    @Test
    void reportsADamagedStoreAndNeverReplacesIt(@TempDir Path dir) throws IOException {
        start(dir).close();
        Path control = dir.resolve("data/global/pg_control");

        Files.write(control, new byte[8192]);
        assertThatThrownBy(() -> start(dir)).hasMessageContaining("left as it is");
        assertThat(control).hasBinaryContent(new byte[8192]);

        Files.delete(control);
        assertThatThrownBy(() -> start(dir)).hasMessageContaining("damaged");

        PathUtils.deleteDirectory(dir.resolve("data"));
        assertThatThrownBy(() -> start(dir)).hasMessageContaining("damaged");
        assertThat(dir.resolve("data")).doesNotExist();
    }

    @Test
    void recoversFromAnInterruptedFirstStart(@TempDir Path dir) throws Exception {
        Path draft = Files.createDirectory(dir.resolve("data.draft-1"));
        Files.writeString(draft.resolve("PG_VERSION"), "18\n");

        try (var server = start(dir)) {
            server.createDatabase("boards", "boards", "one");
            assertThat(asBoards("select current_database()")).isEqualTo("boards");
            assertThat(draft).doesNotExist();
        }
    }

    private PostgresServer start(Path dir) {
        return PostgresServer.start(dir, port, ADMIN_PASSWORD);
    }

    private String asAdmin(String sql) throws SQLException {
        return query("postgres", PostgresServer.ADMIN, ADMIN_PASSWORD, sql);
    }

    private String asBoards(String sql) throws SQLException {
        return query("boards", "boards", "one", sql);
    }

    /** Runs the statements and returns the first value of the one that has rows. */
    private String query(String database, String user, String password, String sql) throws SQLException {
        String url = "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
        try (Connection connection = DriverManager.getConnection(url, user, password);
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                statement.getMoreResults();
            }
            ResultSet rows = statement.getResultSet();
            rows.next();
            return rows.getString(1);
        }
    }
}
