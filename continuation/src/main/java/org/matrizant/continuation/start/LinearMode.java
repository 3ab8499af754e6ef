package org.matrizant.continuation.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.matrizant.continuation.internal.tolerance.StartTolerances;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Spectrum;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Layout;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/**
 * A small oscillation x(t) = equilibrium + shape · cos ωt + A·shape · sin ωt / ω, from which a family grows by
 * Lyapunov's centre theorem.
 *
 * @param closure the symmetry that the oscillation has
 */
public record LinearMode(State equilibrium, double frequency, State shape, Closure closure) {
    /** The oscillating modes of an equilibrium, from the highest frequency down. */
    public static List<LinearMode> at(Model model, State equilibrium) {
        RealMatrix a = model.jacobian(equilibrium);
        int n = model.dimension();
        // A mirror splits the linear system exactly, which keeps apart frequencies that are nearly equal.
        Reflection mirror =
                fixing(model.symmetry().mirrors(), equilibrium).findFirst().orElse(Reflection.IDENTITY);
        List<LinearMode> modes = new ArrayList<>();
        for (boolean odd : new boolean[] {false, true}) {
            int[] block =
                    IntStream.range(0, n).filter(i -> mirror.flips(i) == odd).toArray();
            if (block.length == 0) {
                continue;
            }
            RealMatrix part = a.getSubMatrix(block, block);
            for (Complex eigenvalue : Spectrum.eigenvalues(Matrizant.of(block.length, part::getEntry))) {
                double omega = eigenvalue.getImaginary();
                if (omega > StartTolerances.MODE_ZERO * part.getNorm1()
                        && Math.abs(eigenvalue.getReal()) <= StartTolerances.MODE_ZERO * omega) {
                    // The mode's plane is the null space of A² + ω².
                    RealMatrix square = part.multiply(part)
                            .add(MatrixUtils.createRealIdentityMatrix(block.length)
                                    .scalarMultiply(omega * omega));
                    RealVector vector =
                            new SingularValueDecomposition(square).getV().getColumnVector(block.length - 1);
                    State shape = State.zero(n);
                    for (int i = 0; i < block.length; i++) {
                        shape = shape.with(block[i], vector.getEntry(i));
                    }
                    Closure.Cyclic plain = Closure.Cyclic.across(
                            State.of(a.operate(shape.toArray())),
                            odd ? mirror : Reflection.IDENTITY,
                            odd ? Reflection.IDENTITY : mirror);
                    modes.add(new LinearMode(equilibrium, omega, shape, plain).symmetric(model, a, plain.held()));
                }
            }
        }
        modes.sort(Comparator.comparingDouble(mode -> -mode.frequency));
        return modes;
    }

    private static Stream<Reflection> fixing(List<Reflection> reflections, State state) {
        return reflections.stream()
                .filter(r -> r.flippedPart(state).maxNorm() <= StartTolerances.MODE_ZERO * state.maxNorm());
    }

    /** The same mode from the phase at which a reversor fixes it, or at which it crosses its section. */
    private LinearMode symmetric(Model model, RealMatrix a, int held) {
        List<Reflection> reversors =
                fixing(model.symmetry().reversors(), equilibrium).toList();
        if (reversors.isEmpty()) {
            // The phase at which the held component has the equilibrium's value.

            State later = quarterOn(a, shape);
            return new LinearMode(
                    equilibrium,
                    frequency,
                    shape.plus(-shape.get(held) / later.get(held), later).with(held, 0),
                    closure);
        }
        Reflection start = reversors.get(0);
        State fixed = Collections.max(
                List.of(start.fixedPart(shape), start.fixedPart(quarterOn(a, shape))),
                Comparator.comparingDouble(State::norm));
        Reflection end = fixing(reversors, quarterOn(a, fixed)).findFirst().orElse(start);
        return new LinearMode(equilibrium, frequency, fixed, new Closure.Reversible(start, end, closure.plane()));
    }

    private State quarterOn(RealMatrix a, State vector) {
        return State.of(a.operate(vector.toArray())).times(1 / frequency);
    }

    /** Whether the mode moves across a mirror's plane, and not within it. */
    public boolean isVertical() {
        return closure instanceof Closure.Reversible ? closure.parts() == 4 : closure.parts() == 2;
    }

    /** The first orbit of the mode's family. */
    public Seed seed(Solver solver) {
        Model model = solver.model();
        Point rest = new Point(equilibrium, 2 * Math.PI / frequency);
        Point direction = solver.problem().metric(rest).unit(new Point(outward(model), 0));
        return Setback.first(StartTolerances.MODE_AMPLITUDES.stream()
                .<Supplier<Seed>>map(amplitude -> () -> new Seed(
                        solver.correct(new Guess(
                                closure,
                                Layout.PLAIN,
                                rest.plus(amplitude, direction),
                                direction,
                                Guess.Quality.LOOSE)),
                        amplitude,
                        null))
                .toList());
    }

    /** The shape with the sign that leads away from the nearest body, to the side that will stay slow. */
    private State outward(Model model) {
        double away = model.nearestBody(equilibrium)
                .map(body -> body.distance(equilibrium.plus(StartTolerances.MODE_DIFFERENCE, shape))
                        - body.distance(equilibrium.plus(-StartTolerances.MODE_DIFFERENCE, shape)))
                .orElse(0.0);
        double leading = Arrays.stream(shape.toArray())
                .filter(c -> Math.abs(c) > StartTolerances.MODE_ZERO)
                .findFirst()
                .orElse(1);
        return shape.times(Math.copySign(1, away != 0 ? away : leading));
    }
}
