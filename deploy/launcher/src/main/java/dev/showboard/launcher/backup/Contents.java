package dev.showboard.launcher.backup;

import dev.showboard.common.access.Tokens;
import dev.showboard.launcher.parts.Service;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A backup's {@code backup.json}. Beside it in the zip is one {@code DATABASE/TABLE.tsv} for each table.
 *
 * @param tokenKey so that paired devices still work after a restore; it makes the file a secret
 * @param migrations by database, the files that had run
 */
record Contents(int format, String release, Instant taken, String tokenKey, Map<String, Set<String>> migrations) {
    static final int FORMAT = 1;
    static final String ENTRY = "backup.json";

    Contents {
        if (format < 1) {
            throw new IllegalArgumentException("There is no format " + format);
        }
        Objects.requireNonNull(taken, "taken");
        // A key that cannot sign would stop every service, once the old data had been set aside.
        var unused = new Tokens(tokenKey);
        migrations.values().forEach(files -> files.forEach(Objects::requireNonNull));
    }

    static String entryOf(Service service, String table) {
        return service.database() + "/" + table + ".tsv";
    }
}
