package org.matrizant.continuation.internal.system;

import org.hipparchus.util.FastMath;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.shooting.ExactMember;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.dynamics.taylor.Variations;

/** The first integral, which orders a natural family: one along which the model stays as it is. */
record JacobiConstant() implements ContinuationParameter {

    @Override
    public String name() {
        return Quantity.JACOBI.label();
    }

    @Override
    public boolean isUnknown() {
        return false;
    }

    @Override
    public double valueIn(Model model) {
        return 0;
    }

    @Override
    public double stored(Point point) {
        return Double.NaN;
    }

    @Override
    public double level(double jacobi, double parameter) {
        return jacobi;
    }

    @Override
    public String describe(Problem problem, Orbit orbit) {
        double scale = Math.min(1, problem.base().scale());
        return name() + " " + OrbitEnds.rounded(orbit.jacobi(), 6 - (int) (2 * FastMath.log10(scale)));
    }

    @Override
    public Model modelAt(Model base, Point point) {
        return base;
    }

    @Override
    public SystemDefinition systemOf(SystemDefinition base, Orbit orbit) {
        return base;
    }

    @Override
    public double unit(Model base, Point point) {
        return 1;
    }

    @Override
    public Range domain(SystemDefinition system) {
        return Range.ALL;
    }

    @Override
    public Range range(Model base, Range domain) {
        return Range.ALL;
    }

    @Override
    public Variations variations() {
        return Variations.MATRIZANT;
    }

    @Override
    public State flowRate(Model model, State state) {
        return State.zero(state.dimension());
    }

    @Override
    public double jacobiRate(Model model, State state) {
        return 0;
    }

    @Override
    public TestValue slope(Model model, Point point, Point tangent, Metric metric, double error) {
        State gradient = model.jacobiGradient(point.state()).each(metric.state());
        return new TestValue(gradient.dot(metric.scaled(tangent.state())), error * gradient.norm());
    }

    @Override
    public Point gradient(Model model, Point point, Metric metric) {
        return point.times(0)
                .withState(
                        model.jacobiGradient(point.state()).each(metric.state()).each(metric.state()));
    }

    @Override
    public ExactMember.Measure measure(Problem problem) {
        return ExactMember.Measure.of(problem, Quantity.JACOBI);
    }
}
