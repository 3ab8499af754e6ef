package org.matrizant.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.TextFile;

/** A token or a password, from a file or from the environment. Never from a flag, which other users can see. */
final class Secret {
    private static final int MAX_BYTES = 1 << 20;

    private Secret() {}

    static Optional<String> read(@Nullable Path file, String variable, Streams streams) {
        if (file == null) {
            return Optional.ofNullable(streams.environment().get(variable))
                    .map(String::strip)
                    .filter(text -> !text.isEmpty());
        }
        String text = TextFile.read(file, MAX_BYTES).strip();
        if (text.isEmpty()) {
            throw new BadInput(file + ": the file is empty");
        }
        return Optional.of(text);
    }
}
