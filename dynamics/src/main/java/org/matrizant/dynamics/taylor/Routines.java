package org.matrizant.dynamics.taylor;

/** What a generated class offers. Every routine works in place on one array. */
interface Routines {
    /** Computes the value of every node from the state and the parameters. */
    void evaluate(double[] work, int unused);

    /** Computes the coefficients of the state and its variations up to {@code order}. */
    void expand(double[] work, int order);

    /** Sums the series of the variations, of that order, at the time that stands in the array. */
    void sum(double[] work, int order);

    /** In a batch, the same for the increments of the state. */
    void increments(double[] work, int order);
}
