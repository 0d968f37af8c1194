package dev.showboard.common.drivers;

import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.ShowObjectChanged;
import java.util.List;

/** The messages that an object sends in place of its driver's. They go to a console of any driver. */
public final class OwnMessages {
    private OwnMessages() {}

    public static List<OscMessage> of(ShowObjectChanged object, Action action) {
        if (action != Action.GO) {
            throw ErrorCode.UNSUPPORTED_ACTION.because("An object with messages of its own takes only go.");
        }
        return object.messages().stream()
                .map(message -> new OscMessage(
                        message.address(),
                        message.args().stream()
                                .map(arg -> new OscMessage.Argument(arg.type().charAt(0), arg.value()))
                                .toList()))
                .toList();
    }
}
