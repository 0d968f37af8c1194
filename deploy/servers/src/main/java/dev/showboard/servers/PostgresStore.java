package dev.showboard.servers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** PostgreSQL's data directory: made once, and after that only ever opened. */
final class PostgresStore {
    // PostgreSQL needs them and they are often empty, so zip, Git and cloud drives leave them out.
    private static final List<String> OFTEN_EMPTY = List.of(
            "pg_commit_ts",
            "pg_dynshmem",
            "pg_logical/mappings",
            "pg_logical/snapshots",
            "pg_notify",
            "pg_replslot",
            "pg_serial",
            "pg_snapshots",
            "pg_stat",
            "pg_stat_tmp",
            "pg_tblspc",
            "pg_twophase",
            "pg_wal/archive_status",
            "pg_wal/summaries");

    private PostgresStore() {}

    static Path dataIn(Path dir) {
        return dir.resolve("data");
    }

    static void prepare(Path dir, PostgresBinaries binaries, String adminPassword, Path log) throws IOException {
        Path data = dataIn(dir);
        Path initialised = dir.resolve("initialised");
        if (!Files.exists(initialised)) {
            PrivateFiles.createFolderOnce(data, draft -> initialise(draft, binaries, adminPassword, log));
            Files.createFile(initialised);
        }
        for (String essential : List.of("PG_VERSION", "global/pg_control")) {
            if (!Files.isRegularFile(data.resolve(essential))) {
                throw new ServerException("The database in " + data + " is damaged (" + essential
                        + " is missing) and was left as it is: restore it from a backup.");
            }
        }
        removeStaleLock(data);
        mend(data);
    }

    /** Whether the process is a live PostgreSQL server on that data directory. A zombie has no arguments. */
    static boolean isServedBy(Path data, ProcessHandle process) {
        ProcessHandle.Info info = process.info();
        return info.command().orElse("").endsWith("/postgres")
                && info.commandLine().orElse("").contains(" -D " + data + " ");
    }

    private static void mend(Path data) throws IOException {
        if (!Files.getPosixFilePermissions(data).equals(PrivateFiles.FOLDER)) {
            Files.setPosixFilePermissions(data, PrivateFiles.FOLDER);
        }
        for (String folder : OFTEN_EMPTY) {
            PrivateFiles.createFolder(data.resolve(folder));
        }
    }

    private static void initialise(Path draft, PostgresBinaries binaries, String adminPassword, Path log)
            throws IOException {
        if (binaries.suitTheShell()) {
            runInitdb(draft, binaries, adminPassword, log);
            return;
        }
        Path elsewhere = Files.createTempDirectory("showboard-initdb");
        try {
            runInitdb(draft, PostgresBinaries.unpackInto(elsewhere), adminPassword, log);
        } finally {
            PrivateFiles.deleteFolder(elsewhere);
        }
    }

    private static void runInitdb(Path draft, PostgresBinaries binaries, String adminPassword, Path log)
            throws IOException {
        Path passwordFile = Files.createTempFile(draft.getParent(), "password", null);
        try {
            Files.writeString(passwordFile, adminPassword);
            List<String> arguments = List.of(
                    "--pgdata=" + draft,
                    "--username=" + PostgresServer.ADMIN,
                    "--pwfile=" + passwordFile,
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    // The built-in provider knows Unicode case, and no system upgrade can reorder its indexes.
                    "--locale=C",
                    "--locale-provider=builtin",
                    "--builtin-locale=C.UTF-8",
                    // The draft is synced as a whole before it is renamed.
                    "--no-sync",
                    "--no-instructions");
            Process initdb = binaries.process("initdb", arguments, log).start();
            if (initdb.onExit().join().exitValue() != 0) {
                throw new ServerException(
                        "PostgreSQL could not create its database: " + PostgresBinaries.lastFault(log));
            }
        } finally {
            Files.delete(passwordFile);
        }
    }

    /**
     * PostgreSQL takes any process with the recorded id for itself, even a zombie or a stranger after a reboot. It
     * still notices survivors of a killed server without this file, by their shared memory.
     */
    private static void removeStaleLock(Path data) throws IOException {
        Path lock = data.resolve("postmaster.pid");
        if (!Files.exists(lock)) {
            return;
        }
        boolean held = Files.readAllLines(lock, StandardCharsets.ISO_8859_1).stream()
                .findFirst()
                .filter(line -> line.matches("\\d{1,18}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(process -> isServedBy(data, process))
                .isPresent();
        if (held) {
            throw new ServerException("Another PostgreSQL is already running on " + data + ".");
        }
        Files.deleteIfExists(lock);
    }
}
