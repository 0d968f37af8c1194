package dev.showboard.sync.peers;

import org.eclipse.microprofile.config.Config;

/** Where this service reaches each of the others: at its own address if one is set, else through the front door. */
public enum InternalUrl {
    OBJECTS("objects"),
    BOARDS("boards"),
    TRIGGERS("triggers");

    private final String setting;

    InternalUrl(String setting) {
        this.setting = setting;
    }

    /** The path follows {@code /api/v1}. */
    public String of(String path, Config config) {
        String origin = config.getOptionalValue("showboard.internal-url." + setting, String.class)
                .or(() -> config.getOptionalValue("showboard.internal-url", String.class))
                .orElse("http://127.0.0.1:8080");
        return origin + "/api/v1" + path;
    }
}
