package dev.showboard.launcher.access;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.access.Admins;
import dev.showboard.common.access.Tokens;
import dev.showboard.launcher.api.Api;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.folder.DataOption;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** {@code showboard replace-admin-token}. */
@Command(
        name = "replace-admin-token",
        description = "Replaces the admin's token, and ends the admin's sign-ins. Devices stay paired.")
public final class ReplaceAdminTokenCommand implements Callable<Integer> {
    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException, InterruptedException {
        var tokens = new Tokens(data.secrets().tokenKey());
        var token = new AdminToken(data.existing(), tokens);
        Optional<JsonNode> status = data.status();
        if (status.isEmpty()) {
            token.replaceAtNextStart();
            System.out.println("Showboard is not running. Its next start replaces the token, before it reports ready.");
            return ExitCode.OK;
        }
        boolean inForce;
        try {
            inForce = token.replace(new Api(status.get().path("innerUrl").asText(), tokens.issue(Admins.internal())));
        } catch (IOException e) {
            throw new LaunchException(
                    "The old token may still work (" + LaunchException.firstLine(e.toString())
                            + "). Run this again once 'showboard status' reports every part ready.",
                    e);
        }
        System.out.println("The new token is in " + data.existing().adminToken());
        System.out.println(
                inForce
                        ? "The old token, the admin's sign-ins and earlier sign-in links no longer work."
                        : "A part of Showboard is down or behind, and may accept the old token until it is back.");
        System.out.println(
                "Run 'showboard sign-in' for a new link. Then look through Devices and Webhooks for any that you did not add.");
        return ExitCode.OK;
    }
}
