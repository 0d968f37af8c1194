package dev.showboard.common.drivers.hog;

import static java.util.Objects.requireNonNull;

import dev.showboard.common.drivers.Setting;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.json.WireNames;
import org.jspecify.annotations.Nullable;

/** A Hog's settings. The generation is null until it is set or told. */
record HogSettings(Dialect dialect, @Nullable Generation generation, int keyGapMs, boolean clearCommandLine) {
    static final Setting DIALECT = Setting.choice(
            "dialect",
            "Dialect",
            "Consoles differ in the dialect they obey. Test finds it.",
            true,
            new Setting.Choice(
                    "address", "Number in the address", "Address", "Go on list 15 is sent as /hog/playback/go/0/15."),
            new Setting.Choice(
                    "string",
                    "Number as text",
                    "Text",
                    "Go on list 15 is sent as /hog/playback/go/0 with the text “15”."),
            new Setting.Choice(
                    "argument",
                    "Number as an argument",
                    "Argument",
                    "Go on list 15 is sent as /hog/playback/go/0 with the argument 15."));
    static final Setting VERSION = Setting.choice(
            "hogVersion",
            "Hog version",
            "Only Hog 4 reports what is running, and only OS 5 can resume a scene.",
            false,
            new Setting.Choice(
                    null, "Automatic", "Automatic", "The console’s heartbeat tells it. A simulator plays Hog 4."),
            new Setting.Choice(
                    Generation.HOG_4.version,
                    Generation.HOG_4.model,
                    Generation.HOG_4.model,
                    "It reports each Go, and cannot resume a scene."),
            new Setting.Choice(
                    Generation.OS_5.version,
                    Generation.OS_5.model,
                    Generation.OS_5.model,
                    "It does not report what is running, so tiles show what was last sent, marked as assumed."));
    static final Setting KEY_GAP =
            Setting.number("keyGapMs", "Key gap (ms)", "The pause between key messages.", 1, 0, 50);
    static final Setting CLEAR = Setting.onOff(
            "clearCommandLine",
            "Clear command line first",
            "Groups, palettes and plots are typed on the command line, which the person at the desk shares. Unless it is"
                    + " cleared first, a tap could complete a half-typed Record or Delete.",
            true);

    static HogSettings of(Settings settings) {
        Object version = settings.get(VERSION);
        return new HogSettings(
                WireNames.parse(Dialect.class, DIALECT.field(), String.valueOf(settings.get(DIALECT))),
                version == null ? null : version.equals(Generation.OS_5.version) ? Generation.OS_5 : Generation.HOG_4,
                (Integer) requireNonNull(settings.get(KEY_GAP)),
                Boolean.TRUE.equals(settings.get(CLEAR)));
    }
}
