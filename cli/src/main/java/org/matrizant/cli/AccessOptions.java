package org.matrizant.cli;

import org.matrizant.catalog.input.BadInput;
import org.matrizant.cli.node.Endpoint;
import org.matrizant.coordinator.http.Access;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Who may use the API that a process serves. */
final class AccessOptions {
    @Mixin
    TokenOption token = new TokenOption();

    @Option(names = "--insecure-no-token", description = "Let anyone who can reach the address use the API.")
    boolean noToken;

    Access at(Endpoint address, Streams streams) {
        Access access = new Access(token.read(streams).orElse(null), address.isLoopback());
        if (access.token() == null && !access.loopback() && !noToken) {
            throw new BadInput(
                    "the API on " + address.host()
                            + " can be reached from other machines: give --token-file or MATRIZANT_TOKEN, or --insecure-no-token");
        }
        return access;
    }
}
