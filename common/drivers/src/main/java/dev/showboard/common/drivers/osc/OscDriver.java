package dev.showboard.common.drivers.osc;

import dev.showboard.common.drivers.Description;
import dev.showboard.common.drivers.Driver;
import dev.showboard.common.drivers.Effect;
import dev.showboard.common.drivers.OscMessage;
import dev.showboard.common.drivers.Report;
import dev.showboard.common.drivers.Settings;
import dev.showboard.common.drivers.Simulation;
import dev.showboard.common.drivers.Traits;
import dev.showboard.common.drivers.Transmission;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.errors.Problem;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.ShowObjectChanged;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Any equipment that takes OSC. It is sent only objects' own messages, and whatever it says shows only that it is there. */
public final class OscDriver implements Driver {
    private static final Description DESCRIPTION = new Description(
            "osc",
            "Other OSC equipment",
            "Equipment",
            null,
            null,
            List.of(
                    "Turn on the equipment’s OSC input, and give its address and port here.",
                    "Give objects messages of their own, and aim them at it. It is sent nothing else."),
            List.of(),
            List.of(),
            null,
            false,
            null);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void requireNumber(ObjectType type, String number) {
        // It is never sent one.
    }

    @Override
    public void requireSupported(ShowObjectChanged object, Action action) {
        throw onlyOwnMessages();
    }

    @Override
    public Transmission fire(ShowObjectChanged object, Action action, Settings settings) {
        throw onlyOwnMessages();
    }

    @Override
    public Transmission carry(List<OscMessage> own, Settings settings) {
        return Transmission.atOnce(own);
    }

    @Override
    public Transmission releaseAll(Settings settings) {
        throw onlyOwnMessages();
    }

    @Override
    public Transmission test(@Nullable Integer list, Settings settings) {
        throw onlyOwnMessages();
    }

    @Override
    public Report read(OscMessage message) {
        return new Report.Other(false);
    }

    @Override
    public List<Effect> effectsOf(List<OscMessage> sent) {
        return List.of();
    }

    @Override
    public Traits traits(Settings settings) {
        return new Traits(null, false, Set.of(), null, null, Settings.NONE);
    }

    @Override
    public Simulation simulate(Settings settings) {
        throw onlyOwnMessages();
    }

    private static Problem onlyOwnMessages() {
        return ErrorCode.UNSUPPORTED_ACTION.because("This equipment is sent only objects’ own messages.");
    }
}
