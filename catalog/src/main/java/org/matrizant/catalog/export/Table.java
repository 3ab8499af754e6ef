package org.matrizant.catalog.export;

import java.io.UncheckedIOException;

/** Lines being written. Failures to write are {@link UncheckedIOException}s. */
public interface Table extends AutoCloseable {
    void add(Line line);

    @Override
    void close();
}
