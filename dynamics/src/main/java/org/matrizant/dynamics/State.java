package org.matrizant.dynamics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An immutable point or direction in phase space. Mechanical models list positions, then velocities. */
public final class State {
    private final double[] components;

    /** Takes the array over. */
    State(double[] components) {
        this.components = components;
    }

    public static State of(double... components) {
        return new State(Arrays.copyOf(components, components.length));
    }

    public static State of(int dimension, IntToDoubleFunction component) {
        double[] components = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            components[i] = component.applyAsDouble(i);
        }
        return new State(components);
    }

    public static State zero(int dimension) {
        return new State(new double[dimension]);
    }

    /** The unit vector along one axis. */
    public static State axis(int dimension, int axis) {
        return zero(dimension).with(axis, 1);
    }

    public int dimension() {
        return components.length;
    }

    public double get(int i) {
        return components[i];
    }

    public State with(int i, double value) {
        double[] changed = toArray();
        changed[i] = value;
        return new State(changed);
    }

    public State plus(State other) {
        return plus(1, other);
    }

    /** This plus {@code factor} times {@code other}. */
    public State plus(double factor, State other) {
        double[] sum = new double[components.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = components[i] + factor * other.components[i];
        }
        return new State(sum);
    }

    public State minus(State other) {
        return plus(-1, other);
    }

    public State times(double factor) {
        double[] product = new double[components.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = 0 + factor * components[i]; // never −0
        }
        return new State(product);
    }

    /** The product, component by component. */
    public State each(State factors) {
        double[] product = new double[components.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = components[i] * factors.components[i];
        }
        return new State(product);
    }

    /** The quotient, component by component. */
    public State over(State units) {
        double[] quotient = new double[components.length];
        for (int i = 0; i < quotient.length; i++) {
            quotient[i] = components[i] / units.components[i];
        }
        return new State(quotient);
    }

    public double dot(State other) {
        double sum = 0;
        for (int i = 0; i < components.length; i++) {
            sum += components[i] * other.components[i];
        }
        return sum;
    }

    public double norm() {
        return Math.sqrt(dot(this));
    }

    /** The largest magnitude of a component, NaN if one is NaN. */
    public double maxNorm() {
        double largest = 0;
        for (double component : components) {
            largest = Math.max(largest, Math.abs(component));
        }
        return largest;
    }

    public boolean isFinite() {
        return Double.isFinite(maxNorm());
    }

    public double[] toArray() {
        // Until the optimising compiler has taken it, clone() is a call into the JVM.
        return Arrays.copyOf(components, components.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State state && Arrays.equals(components, state.components);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(components);
    }

    @Override
    public String toString() {
        return Arrays.toString(components);
    }
}
