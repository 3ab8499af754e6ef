package org.matrizant.continuation.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.internal.arc.ArcObserver;
import org.matrizant.continuation.internal.arc.Shooter;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arrival;
import org.matrizant.dynamics.propagation.Step;

/** An orbit's arc as a list of states, from which a new start and new nodes can be picked. */
record SampledArc(Closure closure, List<Sample> samples) {
    /**
     * A state on the arc.
     *
     * @param tangent the family's direction there, at a fixed fraction
     * @param growth the logarithm of how much a variation has been stretched since the arc's start
     */
    record Sample(double fraction, State state, State tangent, State flow, double growth) {
        double speed() {
            return flow.isFinite() && tangent.isFinite() ? flow.maxNorm() : Double.POSITIVE_INFINITY;
        }

        Sample image(Reflection reflection, double sign, double newFraction, double newGrowth) {
            return new Sample(
                    newFraction,
                    reflection.apply(state),
                    reflection.apply(tangent),
                    reflection.apply(flow).times(sign),
                    newGrowth);
        }
    }

    /** Walks along a guess, and carries {@code direction} with it. */
    static SampledArc along(Solver solver, Guess guess, Point direction) {
        Closure closure = guess.closure();
        List<Sample> samples = new ArrayList<>();
        if (closure.lead() > 0) {
            List<Sample> back = leg(solver, guess, direction, 0, 0, 0);
            double all = back.get(back.size() - 1).growth();
            back.forEach(sample ->
                    samples.add(0, sample.image(Reflection.IDENTITY, 1, sample.fraction(), all - sample.growth())));
        }
        for (int leg = 0; leg <= guess.point().nodes().size(); leg++) {
            double sofar =
                    samples.isEmpty() ? 0 : samples.remove(samples.size() - 1).growth();
            samples.addAll(leg(solver, guess, direction, leg, guess.layout().fraction(closure, leg + 1), sofar));
        }
        return new SampledArc(closure, samples);
    }

    private static List<Sample> leg(Solver solver, Guess guess, Point direction, int leg, double until, double sofar) {
        Model model = solver.problem().modelAt(guess.point());
        State node = guess.point().node(leg);
        State units = Metric.units(model, node);
        double arc = guess.point().period() / guess.closure().parts();
        double from = guess.layout().fraction(guess.closure(), leg);
        List<Sample> samples = new ArrayList<>();
        double[] growth = {0};
        ObjDoubleConsumer<Arrival> add = (arrival, fraction) -> {
            double stretch = ArcMesh.stretch(arrival.matrizant(), units, Metric.units(model, arrival.state()));
            // In a close pass the matrizant is large for a moment only.
            if (arrival.flow().maxNorm() < ArcMesh.FAST * model.flow(node).maxNorm()) {
                growth[0] = Math.max(growth[0], FastMath.log(stretch));
            }
            State tangent = arrival.matrizant()
                    .times(direction.node(leg))
                    .plus(direction.parameter(), arrival.sensitivity())
                    .plus(arrival.time() * direction.period() / guess.point().period(), arrival.flow());
            samples.add(new Sample(fraction, arrival.state(), tangent, arrival.flow(), sofar + growth[0]));
        };
        Step last = new Shooter(solver).full(model, guess.closure()).follow(node, (until - from) * arc, step -> {
            add.accept(step.arrivalAt(0), from + step.start() / arc);
            return true;
        });
        add.accept(last.arrivalAt(last.length()), until);
        return samples;
    }

    Sample first() {
        return samples.get(0);
    }

    Sample last() {
        return samples.get(samples.size() - 1);
    }

    /** As {@link ArcObserver#typicalFlow()}. */
    double typicalFlow() {
        double sum = 0;
        for (int i = 1; i < samples.size(); i++) {
            double slower = Math.min(samples.get(i - 1).speed(), samples.get(i).speed());
            double own = samples.get(i - 1).speed();
            sum += (samples.get(i).fraction() - samples.get(i - 1).fraction())
                    * Math.sqrt(i == 1 || Double.isInfinite(own) ? slower : own);
        }
        return sum * sum;
    }

    /** The arc that follows this one on a symmetric orbit, which is its mirror image and closes as {@code next} says. */
    SampledArc fromOtherEnd(Closure.Reversible next) {
        List<Sample> mirrored = new ArrayList<>();
        samples.forEach(sample -> mirrored.add(
                0, sample.image(next.start(), -1, 1 - sample.fraction(), last().growth() - sample.growth())));
        return new SampledArc(next, mirrored);
    }

    /** The arc of an asymmetric orbit from another of its states. */
    SampledArc from(Sample start) {
        int at = samples.indexOf(start);
        List<Sample> turned = new ArrayList<>();
        for (Sample sample : samples.subList(at, samples.size() - 1)) {
            turned.add(sample.image(
                    Reflection.IDENTITY, 1, sample.fraction() - start.fraction(), sample.growth() - start.growth()));
        }
        for (Sample sample : samples.subList(0, at + 1)) {
            turned.add(sample.image(
                    closure.twist(),
                    1,
                    sample.fraction() + 1 - start.fraction(),
                    sample.growth() + last().growth() - start.growth()));
        }
        return new SampledArc(closure, turned);
    }
}
