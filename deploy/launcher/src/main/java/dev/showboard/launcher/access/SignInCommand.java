package dev.showboard.launcher.access;

import com.fasterxml.jackson.databind.JsonNode;
import dev.showboard.common.access.Tokens;
import dev.showboard.launcher.folder.DataOption;
import dev.showboard.launcher.folder.Layout;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/** {@code showboard sign-in}. */
@Command(name = "sign-in", description = "Prints a new sign-in link for the admin of a running Showboard.")
public final class SignInCommand implements Callable<Integer> {
    private static final Duration VALIDITY = Duration.ofHours(24);

    @CommandLine.Mixin
    DataOption data = new DataOption();

    public static String links(Layout layout, Tokens tokens, List<String> urls) {
        String code = tokens.signInCode(
                new AdminToken(layout, tokens).holder(), Instant.now().plus(VALIDITY));
        return "Sign in as the admin within " + VALIDITY.toHours() + " hours:\n"
                + urls.stream()
                        .map(url -> "  " + url + "/sign-in?code=" + code + "\n")
                        .collect(Collectors.joining());
    }

    @Override
    public Integer call() throws IOException {
        List<String> urls = data.requireRunning()
                .path("browserUrls")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
        System.out.print(links(data.existing(), new Tokens(data.secrets().tokenKey()), urls));
        return ExitCode.OK;
    }
}
