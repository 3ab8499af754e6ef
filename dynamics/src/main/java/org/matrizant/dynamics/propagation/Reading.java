package org.matrizant.dynamics.propagation;

/** Takes something from a place in a step. */
@FunctionalInterface
public interface Reading<T> {
    T at(Step step, double s);
}
