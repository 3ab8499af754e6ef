package org.matrizant.cli;

import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The coordinator that a command talks to. */
final class UrlOptions {
    @Option(names = "--url", paramLabel = "URL", description = "A coordinator's API, such as http://127.0.0.1:8080.")
    @Nullable
    String url;

    @Mixin
    TokenOption token = new TokenOption();

    ApiClient client(Streams streams) {
        if (url == null) {
            throw new BadInput("give --url, the address of a coordinator's API, or set MATRIZANT_URL");
        }
        return new ApiClient(url, token.read(streams).orElse(null));
    }
}
