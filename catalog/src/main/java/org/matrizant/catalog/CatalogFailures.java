package org.matrizant.catalog;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.sql.Failures;

/** The exceptions of the catalog, for its SQL layer. Public only for {@link java.util.ServiceLoader}. */
public final class CatalogFailures implements Failures {
    @Override
    public RuntimeException unsuitable(String message, @Nullable SQLException cause) {
        return new CatalogException(CatalogException.Fault.UNSUITABLE, message, cause);
    }

    @Override
    public RuntimeException unavailable(String message, @Nullable SQLException cause) {
        return new CatalogException(CatalogException.Fault.UNAVAILABLE, message, cause);
    }

    @Override
    public RuntimeException refusal(String message) {
        return new BadInput(message);
    }

    @Override
    public String quote(String text) {
        return Names.quote(text);
    }
}
