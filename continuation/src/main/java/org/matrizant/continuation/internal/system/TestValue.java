package org.matrizant.continuation.internal.system;

/** The value of a test function, and what rounding may have done to it. */
public record TestValue(double value, double noise) {}
