package org.matrizant.continuation.internal.member;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.internal.tolerance.MemberTolerances;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/**
 * The eigenvectors of an orbit's monodromy matrix. They are found at its start, where the matrix is well conditioned, and
 * carried to other points by the matrizant, so that each keeps its side of the orbit.
 */
public final class Eigenvectors {
    /** A complex vector. */
    public record Vector(State real, State imaginary) {
        public Vector map(UnaryOperator<State> linear) {
            return new Vector(linear.apply(real), linear.apply(imaginary));
        }

        public double norm() {
            return Math.sqrt(real.dot(real) + imaginary.dot(imaginary));
        }

        public Vector unit() {
            double norm = norm();
            return map(part -> part.times(1 / norm));
        }

        public Vector times(double re, double im) {
            return new Vector(
                    real.times(re).plus(-im, imaginary), imaginary.times(re).plus(im, real));
        }

        /** Times exp(i · angle). */
        public Vector turned(double angle) {
            Complex turn = new Multiplier(0, angle, 0).value();
            return times(turn.getReal(), turn.getImaginary());
        }
    }

    /** A vector, with an estimate of its error. */
    public record Found(Vector vector, double error) {}

    private final Model model;
    private final Orbit orbit;
    private final List<Multiplier> multipliers;
    private final Map<Integer, Found> atStart = new HashMap<>();

    /** For these multipliers, which are all of the orbit's, by falling modulus. */
    public Eigenvectors(Model model, Orbit orbit, List<Multiplier> multipliers) {
        this.model = model;
        this.orbit = orbit;
        this.multipliers = multipliers;
    }

    /**
     * That of multiplier i at a point, of any length. It is empty where rounding hides it, and for a trivial multiplier
     * after the first, whose vector is the flow: together they have no other.
     *
     * @param wrapped whether the point is meant a period later, when the vector has turned by the multiplier's angle
     */
    public Optional<Vector> at(int i, Track.Sample point, Phase phase, boolean wrapped) {
        Multiplier multiplier = multipliers.get(i);
        if (multiplier.equals(Multiplier.ONE)) {
            return Optional.of(new Vector(model.flow(point.state()), State.zero(model.dimension())))
                    .filter(flow -> multipliers.indexOf(Multiplier.ONE) == i);
        }
        if (multiplier.isNoise()) {
            return Optional.empty();
        }
        Found found = atStart.computeIfAbsent(
                i, unused -> nullVector(orbit.monodromy(), multiplier.value(), Metric.units(model, orbit.state())));
        // Either way its error grows towards the vector that is stretched most.
        double forwards = multipliers.get(0).logModulus() - multiplier.logModulus();
        double backwards = multiplier.logModulus()
                - multipliers.get(multipliers.size() - 1).logModulus();
        double part = point.time() / orbit.period();
        if (!(found.error() * FastMath.exp(Math.min(forwards * part, backwards * (1 - part)))
                <= MemberTolerances.EIGENVECTOR_ERROR)) {
            return Optional.empty();
        }
        Optional<Vector> carried = forwards * part <= backwards * (1 - part)
                ? Optional.of(found.vector().map(phase.before()::times))
                : back(found.vector().turned(multiplier.angle()), phase.after());
        return carried.map(vector -> wrapped ? vector.turned(multiplier.angle()) : vector);
    }

    private static Optional<Vector> back(Vector atEnd, Matrizant after) {
        DecompositionSolver solver = new LUDecomposition(after.toMatrix(), Double.MIN_NORMAL).getSolver();
        return solver.isNonSingular()
                ? Optional.of(atEnd.map(part -> State.of(
                        solver.solve(new ArrayRealVector(part.toArray())).toArray())))
                : Optional.empty();
    }

    /**
     * The singular vector of M − λI, written in real numbers and local units, with its largest component real and
     * positive. Its error is the least singular value, or the rounding of M, over the next one.
     */
    public static Found nullVector(Matrizant matrix, Complex lambda, State units) {
        int n = matrix.dimension();
        int copies = lambda.getImaginary() == 0 ? 1 : 2;
        Matrizant shifted = Matrizant.of(
                copies * n,
                (i, j) -> i / n == j / n
                        ? matrix.get(i % n, j % n) * units.get(j % n) / units.get(i % n)
                                - (i == j ? lambda.getReal() : 0)
                        : i % n == j % n ? Integer.signum(j - i) * lambda.getImaginary() : 0);
        SingularValueDecomposition svd = new SingularValueDecomposition(shifted.toMatrix());
        double[] sigma = svd.getSingularValues();
        int last = sigma.length - 1;
        State column = State.of(svd.getV().getColumn(last));
        Vector vector = new Vector(State.of(n, column::get), State.of(n, i -> copies == 1 ? 0 : column.get(n + i)))
                .map(part -> part.each(units));
        State moduli = vector.real().each(vector.real()).plus(vector.imaginary().each(vector.imaginary()));
        int largest = IntStream.range(0, n)
                .boxed()
                .max(Comparator.comparingDouble(moduli::get))
                .orElseThrow();
        return new Found(
                vector.times(vector.real().get(largest), -vector.imaginary().get(largest)),
                Math.max(sigma[last], MemberTolerances.MATRIX_ROUNDING * sigma[0]) / sigma[last - copies]);
    }
}
