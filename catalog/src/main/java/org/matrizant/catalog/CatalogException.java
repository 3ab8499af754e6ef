package org.matrizant.catalog;

import org.jspecify.annotations.Nullable;

/** The catalog cannot be used. The message says which one and why, and holds no secret. */
public final class CatalogException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whose fault it is. */
    public enum Fault {
        /** What was named is no catalog that this release can open. */
        UNSUITABLE,
        /** It is locked, full or away, which may pass. */
        UNAVAILABLE
    }

    private final Fault fault;

    public CatalogException(Fault fault, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }
}
