package org.matrizant.continuation.internal.torus;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.internal.tolerance.ManifoldTolerances;
import org.matrizant.continuation.internal.tolerance.TorusTolerances;
import org.matrizant.continuation.torus.Torus;
import org.matrizant.continuation.torus.TorusEnding;
import org.matrizant.continuation.torus.TorusEnding.Reason;
import org.matrizant.continuation.torus.TorusFamily;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;

/** Continues a family of tori, an attempt at a time. Each is a pure function of the front. For one thread. */
public final class TorusStepper {
    /** Of a circle, the most nodes times variables: 255 nodes in space. The elimination costs the cube of this. */
    public static final int MOST_UNKNOWNS = 1530;

    private static final int LEAST_NODES = 9;

    private static final double MORE_NODES = 1.4;

    /** In steps, the leaps that are tried over a resonance. */
    private static final List<Double> LEAPS = List.of(1.6, 2.5);

    private record Attempt(double step, int mostNodes) {}

    private final TorusFamily family;
    private final Model model;
    private final Centre centre;
    private final CircleFlow flow;
    private final CircleCorrector corrector;
    private final int mostNodes;
    private final double tolerance;

    /**
     * Prepares the steps.
     *
     * @throws IllegalArgumentException with the reason why the orbit has no such tori
     */
    public TorusStepper(TorusFamily family) {
        this.family = family;
        model = family.system().model();
        centre = new Centre(model, family.orbit(), family.mode());
        flow = new CircleFlow(centre);
        corrector = new CircleCorrector(centre, flow, family.hold() == TorusFamily.Hold.PERIOD);
        mostNodes = Math.max(LEAST_NODES, (MOST_UNKNOWNS / model.dimension() - 1) | 1);
        tolerance = TorusTolerances.ERROR * model.scale();
    }

    public TorusFront start() {
        return new TorusFront(List.of(), 0, TorusTolerances.FIRST_STEP * family.step(), LEAST_NODES, List.of(), null);
    }

    /** The work so far, in Taylor steps. */
    public long work() {
        return flow.steps() + corrector.work();
    }

    /** Tries one step, and hands on its torus if it succeeds. */
    public TorusFront attempt(TorusFront front, Consumer<Torus> found) {
        Secant secant = Secant.of(centre, flow, front.circles(), front.nodes());
        double left = secant.untilCollapse();
        if (left < TorusTolerances.FIRST_STEP * family.step()) {

            return front.ended(new TorusEnding(Reason.PERIODIC_ORBIT, "the tori thin down to another periodic orbit"));
        }
        List<Attempt> attempts = attempts(front, left / 2);
        if (front.failures().size() >= attempts.size()) {
            return front.ended(Breakdown.of(front, centre.multiplier().angle()));
        }

        try {
            return stepped(front, secant, attempts.get(front.failures().size()), found);
        } catch (CircleFlow.Lost e) {
            return front.failed(Breakdown.NO_CONVERGENCE);
        }
    }

    /**
     * Near a resonance the circles bend and need ever more nodes. So a step that asks for many more is given up at first,
     * for leaps over the gap. Only then is it taken in full, or shortened.
     */
    private List<Attempt> attempts(TorusFront front, double longest) {
        double first = Math.min(front.step(), longest);
        List<Attempt> attempts = new ArrayList<>();
        if (front.count() > 1) {
            DoubleStream.concat(
                            DoubleStream.of(first),
                            LEAPS.stream().mapToDouble(leap -> leap * first).filter(step -> step <= longest))
                    .forEach(step -> attempts.add(new Attempt(step, more(front.nodes(), MORE_NODES))));
        }
        // A resonance may lie very near the orbit itself.
        double shortest = TorusTolerances.SHORTEST_STEP * family.step() / (front.count() == 0 ? 64 : 1);
        for (double step = first; step >= Math.min(first, shortest); step /= 2) {
            attempts.add(new Attempt(step, mostNodes));
        }
        return attempts;
    }

    private TorusFront stepped(TorusFront front, Secant secant, Attempt attempt, Consumer<Torus> found) {
        double step = attempt.step();
        Mesh guess = secant.ahead(step);
        double before = Double.POSITIVE_INFINITY;
        for (Mesh start = guess; ; ) {
            int nodes = start.circle().nodes().size();
            Mesh mesh = corrector.corrected(start, secant.direction(nodes)).orElse(null);
            if (mesh == null || !secant.isNear(mesh.circle(), guess.circle(), step)) {
                return front.failed(Breakdown.NO_CONVERGENCE);
            }
            CircleFlow.Errors errors = flow.errors(mesh.circle());
            if (errors.anywhere() <= tolerance) {
                return accepted(front, mesh.circle(), errors.anywhere(), step, found);
            }
            // With more nodes the error falls, unless it is rounding that the flow magnifies.
            if (errors.anywhere() > before / 2
                    && errors.atNodes() > errors.anywhere() / 8
                    && errors.anywhere()
                            < TorusTolerances.MAGNIFIED_ROUNDING
                                    * centre.growth
                                    * model.size(guess.circle().nodes().get(0))) {
                return front.failed(new TorusEnding(
                        Reason.PRECISION,
                        String.format(Locale.ROOT, "a period magnifies rounding to %.1e", errors.anywhere())));
            }
            before = errors.anywhere();
            if (nodes == mostNodes) {
                return front.failed(
                        new TorusEnding(Reason.NODES, "the next torus needs more than " + mostNodes + " nodes"));
            }
            if (nodes >= attempt.mostNodes()) {
                return front.failed(Breakdown.NO_CONVERGENCE);
            }
            start = mesh.resampled(more(nodes, MORE_NODES));
        }
    }

    private int more(int nodes, double factor) {
        return Math.min(mostNodes, (int) (factor * nodes + 1) | 1);
    }

    private TorusFront accepted(TorusFront front, Circle circle, double error, double step, Consumer<Torus> found) {
        Torus torus = measured(circle, error);
        for (int i = 0; i < torus.distances().size(); i++) {
            Body body = model.bodies().get(i);
            double least = torus.distances().get(i).min();
            if (family.surface() && least <= body.radius()) {
                return front.ended(new TorusEnding(Reason.SURFACE, "the next torus touches the " + body.name()));
            }
            if (least <= ManifoldTolerances.CLOSE_PASS * Math.sqrt(Math.max(0, body.mass()))) {
                return front.ended(
                        new TorusEnding(Reason.COLLISION, "the next torus all but runs into the " + body.name()));
            }
        }
        found.accept(torus);
        List<Circle> circles = front.circles().isEmpty()
                ? List.of(circle)
                : List.of(front.circles().get(front.circles().size() - 1), circle);
        TorusFront next = new TorusFront(
                circles,
                front.count() + 1,
                Math.min(family.step(), 1.5 * step),
                nodesAfter(circle, error),
                List.of(),
                null);
        return next.count() < family.most()
                ? next
                : next.ended(new TorusEnding(Reason.LIMIT, family.most() + (family.most() == 1 ? " torus" : " tori")));
    }

    /** More ahead of the need, or fewer where the highest harmonics are idle, as they are after a resonance. */
    private int nodesAfter(Circle circle, double error) {
        if (error > TorusTolerances.ERROR_AHEAD * model.scale()) {
            return more(circle.nodes().size(), 1.1);
        }
        FourierSeries series = circle.series();
        int harmonics = series.harmonics();
        while (harmonics > LEAST_NODES / 2
                && series.amplitude(harmonics) < TorusTolerances.IDLE_HARMONIC * tolerance / centre.growth) {
            harmonics--;
        }
        return Math.min(circle.nodes().size(), 2 * harmonics + 3);
    }

    private Torus measured(Circle circle, double error) {
        int positions = Reach.positions(model);
        List<Range> ranges = Reach.of(model, flow, circle);
        State mean = FourierSeries.mean(circle.nodes());
        double size = Reach.peak(circle.series().around(8 * circle.nodes().size(), 0).stream()
                .mapToDouble(
                        point -> State.of(positions, point.minus(mean)::get).norm())
                .toArray());
        return new Torus(
                circle.nodes(),
                family.hold() == TorusFamily.Hold.JACOBI
                        ? family.orbit().jacobi()
                        : circle.nodes().stream()
                                .mapToDouble(model::jacobi)
                                .average()
                                .orElseThrow(),
                circle.period(),
                circle.rotation(),
                error,
                FastMath.cosh(NormalGrowth.of(model, circle, flow.arcs(circle.nodes(), circle.period()))),
                size,
                ranges.subList(0, positions),
                ranges.subList(positions, ranges.size()));
    }
}
