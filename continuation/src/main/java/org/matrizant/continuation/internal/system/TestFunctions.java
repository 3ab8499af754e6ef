package org.matrizant.continuation.internal.system;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.ArithmeticUtils;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.algebra.Lu;
import org.matrizant.continuation.internal.arc.Shot;
import org.matrizant.continuation.internal.arc.SymmetryCondition;
import org.matrizant.continuation.internal.floquet.Floquet;
import org.matrizant.continuation.internal.floquet.Monodromy;
import org.matrizant.continuation.internal.tolerance.EventTolerances;
import org.matrizant.continuation.orbit.Bifurcation;
import org.matrizant.continuation.orbit.Block;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.continuation.orbit.Spectrum;
import org.matrizant.continuation.shooting.Indicator;
import org.matrizant.continuation.shooting.Layout;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arrival;

/** The test functions of a family of periodic orbits, and their values on one orbit. */
final class TestFunctions {
    private final Problem problem;
    private final Shot shot;
    private final Jacobian.Solution solution;
    private final Spectrum spectrum;
    private final @Nullable Floquet floquet;
    private final Metric metric;
    private final State gradient;
    private final State flow;

    /** The relative error of a matrizant, with a wide margin, and the absolute one of the return map. */
    private final double rounding;

    private final double mapError;

    /** The derivatives at the two ends of a symmetric arc, by the orbit's start. */
    private final List<SymmetryCondition> ends = new ArrayList<>();

    private final List<Matrizant> reaches = new ArrayList<>();

    TestFunctions(Problem problem, Shot shot, Metric metric, Jacobian.Solution solution, Monodromy monodromy) {
        this.problem = problem;
        this.shot = shot;
        this.metric = metric;
        this.solution = solution;
        spectrum = monodromy.spectrum();
        floquet = monodromy.floquet();
        Model model = shot.model();
        Point point = shot.guess().point();
        gradient = model.jacobiGradient(point.state()).each(metric.state());
        flow = metric.scaled(model.flow(point.state()));
        rounding =
                100 * Math.ulp(1.0) * Math.max(1, metric.scaled(point.state()).maxNorm());
        mapError = 10 * rounding * monodromy.map().matrix().norm();
        if (shot.guess().closure() instanceof Closure.Reversible reversible) {
            SymmetryCondition lead = shot.lead();
            ends.add(
                    lead != null
                            ? lead
                            : SymmetryCondition.of(
                                    model,
                                    reversible.start(),
                                    Layout.NO_BODY,
                                    point.state(),
                                    Arrival.at(model, point.state()),
                                    0,
                                    point.period()));
            ends.add(requireNonNull(shot.last()));
            Matrizant whole = ends.get(1).matrix();
            for (int leg = shot.legs().size() - 1; leg >= 0; leg--) {
                whole = whole.times(shot.legs().get(leg).matrizant());
            }
            Collections.addAll(reaches, ends.get(0).matrix(), whole);
        }
    }

    /** All that are watched on a family that closes in this way. */
    static List<Indicator> watched(Problem problem, Closure closure) {
        Model model = problem.base();
        List<Indicator> all = new ArrayList<>(Indicator.FIRST);
        int across = closure.plane().flipped(model.dimension()).length;
        int inside = model.dimension() - across - (model.hasIntegral() ? 2 : 1);
        boolean paired = Spectrum.isPaired(model, closure);
        for (boolean transverse : new boolean[] {false, true}) {
            int size = transverse ? across : inside;
            if (size > 0 && (!transverse || model.symmetry().mirrors().contains(closure.plane()))) {
                addRealMultipliers(all, model, closure, transverse);
                for (int q = 3; paired && q <= 2 * problem.highestMultiple(); q++) {
                    for (int p = 1; 2 * p < q && Bifurcation.multiple(q, closure) <= problem.highestMultiple(); p++) {
                        if (ArithmeticUtils.gcd(p, q) == 1) {
                            all.add(new Indicator(Indicator.Type.LEVEL, p, q, transverse, 0));
                        }
                    }
                }
            }
        }
        if (paired && inside == 4) {
            all.add(new Indicator(Indicator.Type.KREIN, 0, 1, false, 0));
        }
        if (!model.hasIntegral() && closure instanceof Closure.Cyclic && inside > 1) {
            all.add(new Indicator(Indicator.Type.TORUS, 0, 1, false, 0));
        }
        // Last, since a frontier of format 1 has no reading for it.
        if (!model.hasIntegral() && closure instanceof Closure.Cyclic && across > 1) {
            all.add(new Indicator(Indicator.Type.TORUS, 0, 1, true, 0));
        }
        return List.copyOf(all);
    }

    private static void addRealMultipliers(List<Indicator> all, Model model, Closure closure, boolean transverse) {
        int n = model.dimension();
        int[] block = transverse ? closure.plane().flipped(n) : closure.plane().kept(n);
        boolean halves = closure instanceof Closure.Reversible reversible
                && Stream.of(reversible.start(), reversible.end())
                        .allMatch(r -> 2 * Arrays.stream(block).filter(r::flips).count() == block.length);
        if (halves) {
            for (int parity = transverse ? 0 : 1; parity < (transverse || model.hasIntegral() ? 4 : 3); parity++) {
                int q = parity == 1 || parity == 2 ? 2 : 1;
                all.add(new Indicator(Indicator.Type.FACTOR, q - 1, q, transverse, parity));
            }
        } else if (closure instanceof Closure.Cyclic) {
            for (int q = transverse ? 1 : 2; q <= 2; q++) {
                all.add(new Indicator(Indicator.Type.LEVEL, q - 1, q, transverse, 0));
            }
        }
    }

    TestValue read(Indicator indicator) {
        Point tangent = solution.tangent();
        double tangentError = rounding * solution.sensitivity();
        return switch (indicator.type()) {
            case FOLD ->
                problem.parameter()
                        .slope(
                                shot.model(),
                                shot.guess().point(),
                                tangent,
                                metric,
                                Math.min(EventTolerances.SLOPE_NOISE, tangentError));
            case CROSSING -> new TestValue(solution.determinant(), rounding * solution.determinantError());
            case EXTREME_PERIOD -> new TestValue(tangent.period() / metric.period(), EventTolerances.SLOPE_NOISE);
            case FACTOR -> factor(indicator);
            case LEVEL ->
                floquet == null
                        ? level(indicator)
                        : level(indicator, indicator.transverse() ? floquet.across() : floquet.inside());
            case KREIN -> krein(spectrum.inside());
            case HOPF -> throw new IllegalArgumentException("only an equilibrium has a Hopf point");
            case TORUS ->
                torus(
                        indicator.transverse()
                                ? requireNonNull(floquet).across()
                                : requireNonNull(floquet).inside());
        };
    }

    /**
     * The determinant of the conditions for a variation of the given parities. Within the plane it is bordered: the
     * variation keeps the energy and the phase, an odd component is free along the flow, and of the even ones one
     * follows from the energy.
     */
    private TestValue factor(Indicator indicator) {
        Reflection plane = shot.guess().closure().plane();
        int n = flow.dimension();
        int[] block = indicator.transverse() ? plane.flipped(n) : plane.kept(n);
        boolean integral = shot.model().hasIntegral();
        int size = block.length + (indicator.transverse() ? 0 : integral ? 2 : 1);
        double[][] matrix = new double[size][];
        for (int i = 0; i < size; i++) {
            matrix[i] = new double[size]; // both dimensions at once would be a call into the JVM
        }
        int row = 0;
        int slack = block.length;
        for (int end = 0; end < 2; end++) {
            SymmetryCondition condition = ends.get(end);
            boolean odd = (indicator.parity() >> end & 1) == 1;
            boolean bordered = !indicator.transverse() && (integral || !odd);
            for (int i : block) {
                if (condition.reversor().flips(i) != odd) {
                    for (int c = 0; c < block.length; c++) {
                        matrix[row][c] = reaches.get(end).get(i, block[c])
                                * metric.state().get(block[c]);
                    }
                    if (bordered) {
                        matrix[row][slack] = (odd ? condition.normal() : condition.heading()).get(i);
                    }
                    tame(matrix[row++]);
                }
            }
            slack += bordered ? 1 : 0;
        }
        for (; row < size; row++) {
            State border = row == block.length ? flow : gradient;
            double length = border.norm();
            for (int c = 0; c < block.length; c++) {
                matrix[row][c] = border.get(block[c]) / length;
            }
        }
        Lu lu = new Lu(matrix);
        return new TestValue(lu.determinant(), lu.determinantError(10 * rounding));
    }

    private static void tame(double[] row) {
        double square = 1;
        for (double entry : row) {
            square += entry * entry;
        }
        double factor = 1 / Math.sqrt(square);
        for (int c = 0; c < row.length; c++) {
            row[c] *= factor;
        }
    }

    private TestValue level(Indicator indicator) {
        Block block = indicator.transverse() ? spectrum.across() : spectrum.inside();
        double angle = 2 * Math.PI * indicator.p() / indicator.q();
        double k = 2 * FastMath.cos(angle);
        double size = Math.sqrt(1 + block.sum() * block.sum());
        if (spectrum.paired() && block.dimension() == 2) {
            return new TestValue((block.sum() - k) / size, mapError / size);
        }
        if (spectrum.paired()
                && block.dimension() == 4
                && (indicator.q() > 2 || !shot.guess().layout().cuts().isEmpty())) {
            return new TestValue((block.product() - k * block.sum() + k * k) / size, 10 * mapError / size);
        }
        if (indicator.q() <= 2) {
            // In a nearly Keplerian problem k ∓ 2 is of the order μ², and only the entries of B ∓ I still show it.
            Lu lu = block.shifted(k / 2);
            return new TestValue(lu.determinant() / size, lu.determinantError(mapError) / size);
        }
        Complex root = new Complex(FastMath.cos(angle), FastMath.sin(angle));
        Complex product = root.conjugate().pow(block.dimension() / 2);
        for (Complex multiplier : block.multipliers()) {
            product = product.multiply(
                    multiplier.subtract(root).divide(Math.sqrt(1 + multiplier.norm() * multiplier.norm())));
        }
        return new TestValue(product.getReal(), mapError);
    }

    private TestValue krein(Block block) {
        double square = block.sum() * block.sum();
        return new TestValue(block.discriminant() / (16 + square), 10 * mapError / Math.sqrt(16 + square));
    }

    /** det(B ∓ I), from the multipliers of a cycle. */
    static TestValue level(Indicator indicator, List<Multiplier> multipliers) {
        return product(multipliers, indicator.q() == 1 ? 1 : -1);
    }

    static TestValue torus(List<Multiplier> multipliers) {
        List<Multiplier> pairs = new ArrayList<>();
        for (int i = 0; i < multipliers.size(); i++) {
            for (Multiplier other : multipliers.subList(0, i)) {
                pairs.add(multipliers.get(i).times(other));
            }
        }
        return product(pairs, 1);
    }

    /** The product of λ − σ, each over √(1 + |λ|²). */
    private static TestValue product(List<Multiplier> multipliers, double sigma) {
        Complex product = Complex.ONE;
        double widened = 1;
        for (Multiplier multiplier : multipliers) {
            Complex value = new Multiplier(Math.min(100, multiplier.logModulus()), multiplier.angle(), 0).value();
            double size = Math.sqrt(1 + value.norm() * value.norm());
            Complex factor = value.subtract(sigma).divide(size);
            product = product.multiply(factor);
            widened *= factor.norm() + Math.min(2, 10 * multiplier.error()) * value.norm() / size;
        }
        return new TestValue(product.getReal(), widened - product.norm());
    }
}
