package dev.showboard.launcher.parts;

import dev.showboard.servers.FreePorts;
import java.util.Arrays;
import java.util.List;

/** The port of each part, in the order of {@link Part}. All are on loopback, and a restarted part keeps its own. */
public record Ports(List<Integer> numbers) {
    public static final String LOOPBACK = "127.0.0.1";

    public static Ports behind(int frontDoor) {
        return new Ports(Arrays.stream(Part.values())
                .map(part -> freeOtherThan(frontDoor))
                .toList());
    }

    /** Port 0 marks a part that the venue runs itself. */
    public Ports without(Part part) {
        return new Ports(Arrays.stream(Part.values())
                .map(each -> each == part ? 0 : of(each))
                .toList());
    }

    public static int freeOtherThan(int reserved) {
        int port = FreePorts.next();
        return port == reserved ? FreePorts.next() : port;
    }

    public int of(Part part) {
        return numbers.get(List.of(Part.values()).indexOf(part));
    }

    public String addressOf(Part part) {
        return LOOPBACK + ":" + of(part);
    }
}
