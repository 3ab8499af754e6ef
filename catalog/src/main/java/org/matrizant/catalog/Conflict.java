package org.matrizant.catalog;

import org.matrizant.catalog.input.BadInput;

/** A request that does not fit what the catalog holds. */
public final class Conflict extends BadInput {
    private static final long serialVersionUID = 1;

    Conflict(String message) {
        super(message);
    }
}
