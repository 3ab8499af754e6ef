package org.matrizant.catalog.sql;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * Makes the exceptions that users of a catalog see, so that this package needs nothing of those above it. The one
 * implementation is found by {@link java.util.ServiceLoader}. No part of the library.
 */
public interface Failures {
    /** What was named is no catalog that this release can open. */
    RuntimeException unsuitable(String message, @Nullable SQLException cause);

    /** It is locked, full or away, which may pass. */
    RuntimeException unavailable(String message, @Nullable SQLException cause);

    /** What was typed names no place at all. */
    RuntimeException refusal(String message);

    /** A user's text as it may stand in a message. */
    String quote(String text);
}
