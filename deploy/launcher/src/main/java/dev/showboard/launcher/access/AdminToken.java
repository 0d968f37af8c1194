package dev.showboard.launcher.access;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Device;
import dev.showboard.common.access.Tokens;
import dev.showboard.launcher.api.Api;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.folder.Layout;
import dev.showboard.servers.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/** The file {@code admin-token}. sync-service decides who the admin is, and the file follows it. */
public final class AdminToken {
    private static final String ROUTE = "/devices/admin";

    private final Layout layout;
    private final Tokens tokens;
    private boolean settled;

    public AdminToken(Layout layout, Tokens tokens) {
        this.layout = layout;
        this.tokens = tokens;
    }

    /** Whom the file speaks for, or the first admin. It asks no service. */
    public Device holder() {
        try {
            return tokens.verify(Files.readString(layout.adminToken()).strip())
                    .filter(Admins::includes)
                    .orElseGet(Device::admin);
        } catch (IOException missingOrDamaged) {
            return Device.admin();
        }
    }

    /** For the beginning of a start, so that the file is there whether or not the services come up. */
    public void prepare() {
        write(layout.adminToken(), tokens.issue(holder()));
    }

    /** Once the services are up: a restore may have changed who the admin is, or a replacement may be due. */
    public void settle(Api internal) throws IOException, InterruptedException {
        if (settled && !Files.exists(request())) {
            return;
        }
        Device held = holder();
        // Using a token makes it known, even to a database that is older.
        adminAt(internal.as(tokens.issue(held)), "/session");
        Optional<Device> present = adminAt(internal, ROUTE)
                // A later token in the file proves that this one had been replaced.
                .filter(admin -> Admins.generationOf(admin.id()) >= Admins.generationOf(held.id()));
        if (present.isEmpty() || Files.exists(request())) {
            replace(internal);
            System.out.println("The admin's token has been replaced. The new one is in " + layout.adminToken());
        } else if (!present.get().equals(held)) {
            write(layout.adminToken(), tokens.issue(present.get()));
        }
        settled = true;
    }

    /** Tells whether every service already refuses the old one. */
    boolean replace(Api internal) throws IOException, InterruptedException {
        JsonNode successor = internal.call("POST", ROUTE);
        write(layout.adminToken(), tokens.issue(adminIn(successor)));
        Files.deleteIfExists(request());
        return successor.path("inForce").asBoolean(true);
    }

    void replaceAtNextStart() {
        write(request(), "");
    }

    private Path request() {
        return layout.root().resolve("replace-admin-token");
    }

    private static Optional<Device> adminAt(Api api, String path) throws IOException, InterruptedException {
        return api.find(path).map(AdminToken::adminIn);
    }

    private static Device adminIn(JsonNode answer) {
        return Admins.withId(UUID.fromString(answer.path("id").asText()));
    }

    private static void write(Path file, String text) {
        try {
            PrivateFiles.replace(file, text);
        } catch (IOException e) {
            throw new LaunchException("Cannot write " + file + " (" + e + ").", e);
        }
    }
}
