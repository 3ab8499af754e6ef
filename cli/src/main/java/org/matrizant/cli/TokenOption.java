package org.matrizant.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import picocli.CommandLine.Option;

/** The API's bearer token. */
final class TokenOption {
    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "A file with the API's bearer token; or set MATRIZANT_TOKEN.")
    @Nullable
    Path file;

    Optional<String> read(Streams streams) {
        Optional<String> token = Secret.read(file, "MATRIZANT_TOKEN", streams);
        if (token.filter(text -> !text.matches("[\\w.~+/-]{1,1000}=*")).isPresent()) {
            throw new BadInput((file == null ? "MATRIZANT_TOKEN" : file)
                    + ": a token is one line of up to 1000 letters, digits and -._~+/");
        }
        return token;
    }
}
