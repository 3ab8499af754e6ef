package org.matrizant.continuation.internal.system;

import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.ExactMember;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.dynamics.taylor.Variations;

/** The quantity in which a curve is followed, and which turns back at its folds. */
public interface ContinuationParameter {
    String name();

    /** Whether it is {@link Point#parameter()}, one of the unknowns. Otherwise that is zero. */
    boolean isUnknown();

    /** {@link Point#parameter()} for a solution in this model. */
    double valueIn(Model model);

    /** {@link Orbit#parameter()} for the solution at a point. */
    double stored(Point point);

    /** Its value on a solution with this {@link Orbit#jacobi()} and this {@link Orbit#parameter()}. */
    double level(double jacobi, double parameter);

    /** That value for people, with its name. */
    String describe(Problem problem, Orbit orbit);

    Model modelAt(Model base, Point point);

    SystemDefinition systemOf(SystemDefinition base, Orbit orbit);

    /** The local unit of {@link Point#parameter()}. */
    double unit(Model base, Point point);

    /** The values of {@link Point#parameter()} that a system allows. */
    Range domain(SystemDefinition system);

    /** Those of them that a family from this model goes through. */
    Range range(Model base, Range domain);

    /** The variations that a Jacobian needs of an integration. */
    Variations variations();

    /** The derivative of the vector field by {@link Point#parameter()}. */
    State flowRate(Model model, State state);

    /** And that of the integral, at a fixed state. */
    double jacobiRate(Model model, State state);

    /**
     * The test function of a fold: its rate along the tangent.
     *
     * @param error that of the tangent, in local units
     */
    TestValue slope(Model model, Point point, Point tangent, Metric metric, double error);

    /** The direction in which it grows fastest. */
    Point gradient(Model model, Point point, Metric metric);

    /** For finding the solution at which it has a given value. */
    ExactMember.Measure measure(Problem problem);
}
