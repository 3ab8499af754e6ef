package org.matrizant.dynamics.expression;

/** A mistake in the text of an expression. */
public final class ExpressionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int column;

    ExpressionException(int column, String cause) {
        super("column " + column + ": " + cause);
        this.column = column;
    }

    /** Where the mistake is, counted from 1. */
    public int column() {
        return column;
    }
}
