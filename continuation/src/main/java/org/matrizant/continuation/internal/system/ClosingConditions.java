package org.matrizant.continuation.internal.system;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.arc.LocalUnits;
import org.matrizant.continuation.internal.arc.Shooter;
import org.matrizant.continuation.internal.arc.Shot;
import org.matrizant.continuation.internal.arc.SymmetryCondition;
import org.matrizant.continuation.internal.floquet.Monodromy;
import org.matrizant.continuation.internal.tolerance.CorrectorTolerances;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Convergence;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Indicator;
import org.matrizant.continuation.shooting.Layout;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arrival;
import org.matrizant.dynamics.propagation.Encounter;

/** The conditions of multiple shooting on one integration of an arc: its legs join, and its ends are symmetric or meet. */
final class ClosingConditions implements Evaluation {
    private final Solver solver;
    private final Shot shot;
    private final Metric metric;
    private final Jacobian jacobian;
    private final int[] inside;

    ClosingConditions(Solver solver, Guess guess, Metric metric) {
        this.solver = solver;
        this.metric = metric;
        shot = new Shooter(solver).shoot(guess);
        Model model = shot.model();
        Closure closure = guess.closure();
        Layout layout = guess.layout();
        Point point = shot.guess().point();
        inside = closure.plane().kept(model.dimension());
        boolean slack = closure instanceof Closure.Cyclic && model.hasIntegral();
        List<State> units = new ArrayList<>();
        for (int i = 0; i <= point.nodes().size(); i++) {
            units.add(
                    i == 0 && !LocalUnits.areOwn(layout)
                            ? metric.state()
                            : LocalUnits.widths(layout, model, point.node(i)));
        }
        jacobian = new Jacobian(
                point,
                metric,
                solver.problem().parameter(),
                closure instanceof Closure.Cyclic cyclic && !layout.startsAtExtreme()
                        ? closure.pinned().and(Reflection.of(cyclic.held()))
                        : closure.pinned(),
                closure.plane(),
                units,
                slack ? 1 + model.furtherIntegralCount() : 0);
        symmetry(shot.lead(), 0);
        for (int leg = 0; leg < shot.legs().size(); leg++) {
            join(leg, slack && leg == point.nodes().size());
        }
        symmetry(shot.last(), point.nodes().size());
        if (closure instanceof Closure.Cyclic cyclic && layout.startsAtExtreme()) {
            phase(cyclic.held());
        }
        layout.gauges().forEach(this::gauge);
    }

    private void symmetry(@Nullable SymmetryCondition condition, int node) {
        for (int i : inside) {
            if (condition != null && condition.reversor().flips(i)) {
                jacobian.add(
                        node,
                        j -> condition.matrix().get(i, j),
                        condition.byPeriod().get(i),
                        condition.byParameter().get(i),
                        condition.defect().get(i));
            }
        }
    }

    private void join(int leg, boolean slack) {
        Arrival arrival = shot.legs().get(leg);
        int next = (leg + 1) % (guess().point().nodes().size() + 1);
        Reflection twist = next == 0 ? shot.guess().closure().twist() : Reflection.IDENTITY;
        State gap = shot.gap(leg);
        double share = shot.due(leg) / shot.guess().point().period();
        // Each integral makes one condition follow from the others. A multiple of its gradient, which comes out as
        // zero, takes up the slack (Muñoz-Almaraz and others 2003).
        List<State> gradients = slack
                ? shot.model().integralGradients(arrival.state()).stream()
                        .map(gradient -> gradient.each(jacobian.units(next)))
                        .toList()
                : List.of();
        for (int i : inside) {
            double unit = jacobian.units(next).get(i);
            Jacobian.Row row = jacobian.add(
                    leg,
                    j -> arrival.matrizant().get(i, j) / unit,
                    share * arrival.flow().get(i) / unit,
                    arrival.sensitivity().get(i) / unit,
                    -gap.get(i) / unit);
            row.add(next, i, -twist.sign(i));
            for (int k = 0; k < gradients.size(); k++) {
                row.bySlack(k, gradients.get(k).get(i) / gradients.get(k).norm());
            }
        }
    }

    /** The phase condition: one component is at rest at the start. */
    private void phase(int component) {
        Model model = shot.model();
        State start = shot.guess().point().state();
        State normal = State.of(model.jacobian(start).getRow(component));
        double size = normal.each(jacobian.units(0)).norm();
        double rate = solver.problem().parameter().flowRate(model, start).get(component);
        jacobian.add(
                0, j -> normal.get(j) / size, 0, rate / size, -model.flow(start).get(component) / size);
    }

    private void gauge(Layout.Gauge gauge) {
        Model model = shot.model();
        State start = shot.guess().point().state();
        int held = gauge.integral();
        ContinuationParameter parameter = solver.problem().parameter();
        State normal =
                held < 0 ? gauge.normal() : model.integralGradients(start).get(held + 1);
        double value =
                held < 0 ? normal.dot(start) : model.furtherIntegrals(start).get(held);
        double rate = held < 0 || !parameter.isUnknown() ? 0 : model.furtherIntegralRate(held, start, parameter.name());
        double size = Math.max(normal.each(jacobian.units(0)).norm(), Math.abs(gauge.value()));
        jacobian.add(0, j -> normal.get(j) / size, 0, rate / size, (gauge.value() - value) / size);
    }

    Model model() {
        return shot.model();
    }

    @Override
    public Guess guess() {
        return shot.guess();
    }

    @Override
    public Jacobian jacobian() {
        return jacobian;
    }

    @Override
    public boolean isTrivial() {
        return guess().layout().startsAtExtreme() && shot.observer().extent() < CorrectorTolerances.LEAST_AMPLITUDE;
    }

    /**
     * In local units, the rounding of the state where a close pass enters its chart and leaves it, a tenth of a Hill
     * radius from the body. About a small body far from the origin it outweighs all other.
     */
    @Override
    public double hiddenNoise() {
        double most = 0;
        for (int i = 0; i < shot.model().bodies().size(); i++) {
            Body body = shot.model().bodies().get(i);
            if (shot.observer().approaches().get(i).distance() < Encounter.CLOSE * body.hillRadius()) {
                most = Math.max(most, Math.ulp(1.0) * body.position().norm() / (0.1 * body.hillRadius()));
            }
        }
        return most;
    }

    @Override
    public Member member(Jacobian.Solution solution, Point step, Convergence convergence, boolean measures) {
        Shot whole = new Shooter(solver).completed(shot);
        Monodromy monodromy = new Monodromy(solver, whole);
        Guess guess = guess();
        // The step that the last integration has left costs nothing, and brings the state down to its last digit.
        // One in the parameter would need another model.
        boolean polishes = guess.quality() != Guess.Quality.EXACT
                && !solver.problem().parameter().isUnknown()
                && metric.norm(step) < CorrectorTolerances.POLISHING_STEP;
        TestFunctions functions = new TestFunctions(solver.problem(), whole, metric, solution, monodromy);
        List<Indicator> indicators = solver.indicators(guess.closure());
        double[] readings = new double[indicators.size()];
        double[] noise = new double[readings.length];
        for (int i = 0; i < readings.length; i++) {
            TestValue value = functions.read(indicators.get(i));
            readings[i] = value.value();
            noise[i] = value.noise();
        }
        Station station = new Station(
                guess.closure(),
                guess.layout(),
                polishes ? guess.point().plus(1, step) : guess.point(),
                solution.tangent(),
                State.of(readings),
                State.of(noise),
                shot.observer().extent(),
                shot.observer().spins(),
                monodromy.suitsItsMesh(),
                jacobian.blur(solution));
        return monodromy.member(station, convergence, step, metric, measures);
    }
}
