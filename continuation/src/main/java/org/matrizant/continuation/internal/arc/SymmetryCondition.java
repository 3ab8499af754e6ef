package org.matrizant.continuation.internal.arc;

import org.matrizant.continuation.shooting.Layout;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arrival;

/**
 * The symmetry conditions at one end of an arc, in local units. Near a body a small error in time is a large and far
 * from linear error in the state. So the state is slid along the flow onto the fixed set, and the time that this takes
 * stands in for the component along the flow.
 *
 * @param matrix the derivatives of all components by the leg's start; the odd rows are the conditions
 * @param defect what the odd components must change by
 * @param heading the unit vector along the flow, which is odd
 * @param normal a vector across the energy surface, which is even
 * @param distance from the body, for an end in apsidal coordinates
 */
public record SymmetryCondition(
        Arrival arrival,
        Reflection reversor,
        Matrizant matrix,
        State byParameter,
        State byPeriod,
        State defect,
        State heading,
        State normal,
        double distance) {
    /**
     * Measures an arrival.
     *
     * @param body about which its coordinates are apsidal, if they are
     * @param node where its leg starts
     * @param due the time at which it should have come
     */
    public static SymmetryCondition of(
            Model model, Reflection reversor, int body, State node, Arrival arrival, double due, double period) {
        int n = model.dimension();
        State end = arrival.state();
        boolean apsidal = body != Layout.NO_BODY;
        State eta = new Reflection((1 << (n / 2)) - 1).flippedPart(end);
        double xi = end.minus(eta).norm();
        State units = apsidal ? apsidalUnits(model.bodies().get(body), eta.norm(), xi, n) : Metric.units(model, end);
        State flow = reversor.flippedPart(arrival.flow().over(units));
        double speed = flow.norm();
        State heading = flow.times(1 / speed);
        double weight = Math.min(1 / period, speed / arrival.pace());
        // An odd miss y along the flow is made up in the time pace · y / speed; this leaves that fraction of it.
        double kept = weight * arrival.pace() / speed;
        State[] columns = new State[n + 1];
        for (int c = 0; c <= n; c++) {
            State column = (c < n ? arrival.matrizant().column(c) : arrival.sensitivity()).over(units);
            columns[c] = column.plus(
                    (kept - 1) * column.dot(heading) - weight * arrival.lag().get(c), heading);
        }
        State miss = reversor.flippedPart(end.over(units));
        State defect = miss.plus((kept - 1) * miss.dot(heading) + weight * (due - arrival.time()), heading)
                .times(-1);
        State normal = apsidal ? eta : model.jacobiGradient(end).each(units);
        normal = normal.times(1 / normal.norm());
        if (apsidal) {
            // At a collision (η, ξ) do not tell the energy. It is put back, so that the matrix can be inverted.
            State gradient = model.jacobiGradient(node);
            double size = gradient.each(Metric.units(model, node)).norm();
            for (int c = 0; c < n; c++) {
                columns[c] = columns[c].plus(-gradient.get(c) / size, reversor.fixedPart(normal));
            }
        }
        return new SymmetryCondition(
                arrival,
                reversor,
                ofColumns(columns, n),
                columns[n],
                heading.times(weight * due / period),
                defect,
                heading,
                normal,
                apsidal ? eta.norm() * xi * xi : Double.NaN);
    }

    private static Matrizant ofColumns(State[] columns, int n) {
        double[] entries = new double[n * n];
        for (int column = 0; column < n; column++) {
            for (int row = 0; row < n; row++) {
                entries[row * n + column] = columns[column].get(row);
            }
        }
        return Matrizant.ofRows(entries);
    }

    /** For ξ = 1/v, its size a tenth of a Hill radius out. */
    private static State apsidalUnits(Body body, double eta, double xi, int n) {
        double slowness = Math.max(xi, Math.sqrt(0.1 * body.hillRadius() / eta));
        return State.of(n, i -> i < n / 2 ? eta : slowness);
    }

    /** By how much the time at which the orbit is symmetric is later than it should be. */
    public double lateness(double due, double period) {
        return defect.dot(heading) / (byPeriod.dot(heading) * period / due);
    }
}
