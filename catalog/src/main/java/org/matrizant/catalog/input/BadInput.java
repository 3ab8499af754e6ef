package org.matrizant.catalog.input;

/** Input that is refused. The message names the file, the place and the cause, and is all that the user sees. */
public class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInput(String message) {
        super(message, null, false, false);
    }
}
