package org.matrizant.catalog;

import org.matrizant.catalog.input.BadInput;

/** A name that the catalog does not hold. */
public final class NotFound extends BadInput {
    private static final long serialVersionUID = 1;

    public NotFound(String message) {
        super(message);
    }
}
