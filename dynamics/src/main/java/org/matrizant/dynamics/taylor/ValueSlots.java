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

    /** The slot whose value a variable, a parameter or an input has. */
    int source(Node node) {
        if (node instanceof Node.Variable variable) {
            return state(variable.index());
        }
        return parameter(node instanceof Node.Input input ? input.parameter() : ((Node.Parameter) node).index());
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
