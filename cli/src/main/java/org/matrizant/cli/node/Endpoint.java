package org.matrizant.cli.node;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pekko.actor.Address;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.Numbers;

/** A host and a port. Pekko knows a node by this text, so each host must be spelt in one way. */
public record Endpoint(String host, int port) {
    private static final Pattern FORM = Pattern.compile("([\\w.-]+|\\[[0-9a-fA-F:]+]):(\\d{1,5})");

    public Endpoint {
        host = host.equalsIgnoreCase("localhost")
                ? "127.0.0.1"
                : host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    }

    public static Endpoint parse(String text) {
        Matcher matcher = FORM.matcher(text.strip());
        if (!matcher.matches()) {
            throw new BadInput("expected HOST:PORT, not " + Names.quote(text));
        }
        return new Endpoint(matcher.group(1), Numbers.whole(matcher.group(2), 1, 65535));
    }

    static Endpoint of(Address address) {
        return new Endpoint(address.getHost().orElseThrow(), address.getPort().orElseThrow());
    }

    Address address() {
        return new Address("pekko", Actors.SYSTEM, host, port);
    }

    public boolean isLoopback() {
        try {
            return InetAddress.getByName(host).isLoopbackAddress();
        } catch (UnknownHostException e) {
            throw new BadInput("the host " + Names.quote(host) + " is not known");
        }
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
