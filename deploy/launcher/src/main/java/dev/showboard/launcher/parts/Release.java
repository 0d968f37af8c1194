package dev.showboard.launcher.parts;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** Which release this is. */
public final class Release implements IVersionProvider {
    public static String version() {
        return Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "unreleased");
    }

    @Override
    public String[] getVersion() {
        return new String[] {"Showboard " + version()};
    }
}
