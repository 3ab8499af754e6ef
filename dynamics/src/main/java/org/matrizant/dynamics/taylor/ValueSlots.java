package org.matrizant.dynamics.taylor;

/**
 * Where order 0 lives in a work array: the state, what rounding left out of it, the parameters, the value of each
 * node, and the reciprocal of each quotient's denominator.
 */
record ValueSlots(int dimension, int parameters, int nodes) {
    int state(int i) {
        return i;
    }

    int remainder(int i) {
        return dimension + i;
    }

    int parameter(int i) {
        return 2 * dimension + i;
    }

    int value(int node) {
        return parameter(parameters) + node;
    }

    int reciprocal(int node) {
        return value(nodes) + node;
    }

    int size() {
        return reciprocal(nodes);
    }
}
