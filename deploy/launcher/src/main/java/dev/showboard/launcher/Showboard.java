package dev.showboard.launcher;

import dev.showboard.launcher.access.ReplaceAdminTokenCommand;
import dev.showboard.launcher.access.SignInCommand;
import dev.showboard.launcher.backup.BackupCommand;
import dev.showboard.launcher.backup.RestoreCommand;
import dev.showboard.launcher.errors.LaunchException;
import dev.showboard.launcher.parts.Release;
import dev.showboard.launcher.status.StatusCommand;
import dev.showboard.launcher.up.PrepareCommand;
import dev.showboard.launcher.up.UpCommand;
import dev.showboard.servers.ServerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The launcher's command line. Whatever a person can put right is reported in one line. */
@Command(
        name = "showboard",
        subcommands = {
            UpCommand.class,
            StatusCommand.class,
            PrepareCommand.class,
            SignInCommand.class,
            ReplaceAdminTokenCommand.class,
            BackupCommand.class,
            RestoreCommand.class
        },
        mixinStandardHelpOptions = true,
        versionProvider = Release.class)
public final class Showboard {
    private Showboard() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Showboard())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Showboard::explainUsage)
                .setExecutionExceptionHandler(Showboard::explainFailure)
                .execute(args));
    }

    private static int explainUsage(ParameterException mistake, String[] args) {
        String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
        System.err.println("showboard: " + mistake.getMessage() + ". See '" + command + " --help'.");
        return ExitCode.USAGE;
    }

    private static int explainFailure(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        if (failure instanceof LaunchException || failure instanceof ServerException) {
            System.err.println("showboard: " + failure.getMessage());
            return ExitCode.SOFTWARE;
        }
        throw failure;
    }
}
