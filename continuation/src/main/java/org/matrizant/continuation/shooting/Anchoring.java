package org.matrizant.continuation.shooting;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arc;
import org.matrizant.dynamics.propagation.PropagationException;

/**
 * Moves an orbit's start to where it is well conditioned. The monodromy matrix grows with the square of the flow at
 * the start, by six orders of magnitude between the far side of an orbit and a close pass, so the start should be slow.
 */
public final class Anchoring {
    /** The other symmetric point, or another held component, is taken when it is better by this factor. */
    private static final double OTHER_END = 2;

    /** A point with no symmetry is taken when its flow is smaller by this factor. */
    private static final double ANYWHERE = 30;

    private Anchoring() {}

    /** The same orbit and direction from a better start, or {@code member} itself when there is none. */
    public static Member improve(Solver solver, Member member) {
        Model model = solver.model();
        Station station = member.station();
        double flow = model.flow(station.point().state()).maxNorm();
        try {
            if (station.closure() instanceof Closure.Reversible reversible
                    && OTHER_END * model.flow(station.arc().state()).maxNorm() < flow) {
                Closure swapped = reversible.fromOtherEnd();
                return improve(
                        solver,
                        move(
                                solver,
                                member,
                                station.arc(),
                                swapped,
                                station.point().state()));
            }
            // Only a start that is fast for its period can be far from the slowest point.
            if (flow * station.point().period()
                    > ANYWHERE * station.point().state().maxNorm()) {
                Arc slowest = slowest(solver, station.point());
                if (ANYWHERE * model.flow(slowest.state()).maxNorm() < flow) {
                    return move(solver, member, slowest, cyclic(model, station, slowest.state()), null);
                }
            }
            State rates = Metric.at(model, station.point())
                    .scaled(model.flow(station.point().state()));
            if (station.closure() instanceof Closure.Cyclic cyclic
                    && OTHER_END * Math.abs(rates.get(cyclic.held())) < rates.maxNorm()) {
                Arc here = solver.propagator().propagate(station.point().state(), 0);
                return move(solver, member, here, cyclic(model, station, here.state()), null);
            }
        } catch (Setback | PropagationException e) {
            return member; // the present start has served so far
        }
        return member;
    }

    private static Closure cyclic(Model model, Station station, State start) {
        Closure closure = station.closure();
        Reflection twist = closure instanceof Closure.Reversible reversible
                ? new Reflection(reversible.start().mask() ^ reversible.end().mask())
                : ((Closure.Cyclic) closure).twist();
        Metric metric = Metric.at(model, new Point(start, station.point().period()));
        return Closure.Cyclic.across(metric.scaled(model.flow(start)), twist, closure.plane());
    }

    private static Arc slowest(Solver solver, Point point) {
        double[] least = {Double.POSITIVE_INFINITY, 0};
        solver.propagator().follow(point.state(), point.period(), step -> {
            if (step.flowNorm() < least[0]) {
                least[0] = step.flowNorm();
                least[1] = step.start();
            }
            return true;
        });
        return solver.propagator().propagate(point.state(), least[1]);
    }

    private static Member move(Solver solver, Member member, Arc to, Closure closure, @Nullable State end) {
        Point point =
                new Point(closure.pinned().fixedPart(to.state()), member.point().period());
        State carried = to.matrizant().times(member.tangent().state());
        if (closure instanceof Closure.Cyclic cyclic) {
            State flow = solver.model().flow(to.state());
            carried = carried.plus(-carried.get(cyclic.held()) / flow.get(cyclic.held()), flow)
                    .with(cyclic.held(), 0);
        }
        Point direction =
                new Point(closure.pinned().fixedPart(carried), member.tangent().period());
        return solver.correct(new Guess(closure, point, direction, end))
                .as(member.orbit().kind());
    }
}
