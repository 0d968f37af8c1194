package dev.showboard.trigger.shows.consoles;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.showboard.common.json.Field;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.regex.Pattern;

/** A console's IP address or host name. */
record Host(String text) {
    private static final Pattern NAME = Pattern.compile("(\\w[\\w-]{0,62}\\.)*(?!\\d+\\.?$)\\w[\\w-]{0,62}\\.?");

    @JsonCreator
    static Host from(Field field) {
        String host = field.name();
        InetAddress literal = NetUtil.createInetAddressFromIpAddressString(host);
        if (literal == null ? !NAME.matcher(host).matches() : literal.isAnyLocalAddress()) {
            throw field.invalid("must be the console's IP address or host name, without a port");
        }
        return new Host(host);
    }
}
