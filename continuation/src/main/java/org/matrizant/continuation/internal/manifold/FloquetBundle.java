package org.matrizant.continuation.internal.manifold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.algebra.Lu;
import org.matrizant.continuation.internal.member.Eigenvectors;
import org.matrizant.continuation.internal.tolerance.ManifoldTolerances;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Arc;
import org.matrizant.dynamics.propagation.Precision;
import org.matrizant.dynamics.propagation.Propagator;
import org.matrizant.dynamics.propagation.Regularization;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Variations;

/**
 * One Floquet mode all round an orbit: w(t) = Φ(t) v |λ|^(−t/T), for an eigenvector v. It is carried the way in which
 * it grows, over legs too short for any other mode to swamp it. An equilibrium has the same vector at every phase.
 */
public final class FloquetBundle {
    private static final int LEAST_LEGS = 32;
    private static final int MOST_LEGS = 4096;
    private static final int MOST_ROUNDS = 50;
    private static final int HALVINGS = 12;

    /**
     * A point of the orbit with the mode there.
     *
     * @param time on the model's clock in a forced system, else 0
     * @param vector of a length whose geometric mean round the orbit is 1
     */
    public record Fibre(double time, State state, Eigenvectors.Vector vector) {}

    private final Model model;
    private final Orbit orbit;
    private final Multiplier multiplier;
    private final Propagator propagator;
    private final List<Track.Sample> nodes;

    /** For each leg, the node from which it is flown: its own, unless that lies in a close pass. */
    private final int[] origins;

    /** At each node and after the last leg, a unit vector and the logarithm of the mode's length. */
    private final Eigenvectors.Vector[] vectors;

    private final double[] logLengths;

    /**
     * Carries a multiplier's vector round. For an equilibrium that is exp(eigenvalue), in polar form.
     *
     * @param all the orbit's multipliers, which tell how short the legs must be
     * @throws IllegalArgumentException when rounding hides the vector
     */
    public FloquetBundle(Model model, Orbit orbit, Multiplier multiplier, List<Multiplier> all) {
        this.model = model;
        this.orbit = orbit;
        this.multiplier = multiplier;
        propagator = new Propagator(
                model, Variations.MATRIZANT, Precision.STIFF, Lanes.preferred(), Regularization.NEAR_BODIES);
        double widest = all.stream()
                .mapToDouble(other -> Math.abs(other.logModulus()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        int legs = orbit.isSteady() ? 1 : (int) Math.max(LEAST_LEGS, Math.min(MOST_LEGS, widest));
        nodes = Track.atEqualTimes(model, orbit, legs + 1).subList(0, legs);
        origins = new int[legs];
        for (int k = 1; k < legs; k++) {
            origins[k] =
                    isClose(nodes.get(k).state()) && !isClose(nodes.get(k - 1).state()) ? k - 1 : k;
        }
        vectors = new Eigenvectors.Vector[legs + 1];
        logLengths = new double[legs + 1];
        Complex value =
                orbit.isSteady() ? new Complex(multiplier.logModulus(), multiplier.angle()) : multiplier.value();
        Arrays.fill(
                vectors,
                ofOneParity(Eigenvectors.nullVector(orbit.monodromy(), value, Metric.units(model, orbit.state()))
                        .vector()));
        if (!orbit.isSteady()) {
            boolean dominant = multiplier.isReal()
                    && all.stream()
                            .allMatch(other ->
                                    (other.logModulus() - multiplier.logModulus()) * multiplier.logModulus() <= 0);
            carryRound(dominant ? MOST_ROUNDS : 1);
        }
        orient();
    }

    /** The mode of an orbit in a mirror's plane lies in that plane or across it. */
    private Eigenvectors.Vector ofOneParity(Eigenvectors.Vector given) {
        Eigenvectors.Vector vector = given.unit();
        for (Reflection mirror : model.symmetry().mirrors()) {
            if (mirror.flippedPart(orbit.state()).maxNorm() == 0) {
                boolean across = vector.map(mirror::flippedPart).norm()
                        > vector.map(mirror::fixedPart).norm();
                vector = vector.map(across ? mirror::flippedPart : mirror::fixedPart)
                        .unit();
            }
        }
        return vector;
    }

    /** Each further round is a step of the power method. */
    private void carryRound(int rounds) {
        int last = nodes.size();
        List<Matrizant> legs = IntStream.range(0, last)
                .mapToObj(k -> k + 1 < last && origins[k + 1] == k
                        ? Matrizant.identity(model.dimension()) // the next leg covers this one too
                        : from(origins[k])
                                .propagate(nodes.get(origins[k]).state(), (k + 1 - origins[k]) * duration())
                                .matrizant())
                .toList();
        double gap = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds && !(gap <= ManifoldTolerances.VECTOR_ROUNDING); round++) {
            if (multiplier.logModulus() >= 0) {
                vectors[0] = round == 0 ? vectors[0] : vectors[last].turned(-multiplier.angle());
                for (int k = 0; k < last; k++) {
                    put(k + 1, k, vectors[k].map(legs.get(k)::times));
                }
            } else {
                vectors[last] = vectors[0].turned(multiplier.angle());
                for (int k = last - 1; k >= 0; k--) {
                    Lu leg = Lu.of(legs.get(k));
                    put(k, k + 1, vectors[k + 1].map(part -> State.of(leg.solve(part.toArray()))));
                }
            }
            Eigenvectors.Vector turned = vectors[0].turned(multiplier.angle());
            gap = new Eigenvectors.Vector(
                            turned.real().minus(vectors[last].real()),
                            turned.imaginary().minus(vectors[last].imaginary()))
                    .norm();
        }
        if (!(gap <= ManifoldTolerances.VECTOR_GAP)) {
            throw new IllegalArgumentException(
                    "rounding hides the eigenvector of the orbit's multiplier " + Modes.words(multiplier));
        }
        double mean = Arrays.stream(logLengths, 0, last).sum() / last;
        Arrays.setAll(logLengths, k -> logLengths[k] - mean);
    }

    private void put(int node, int neighbour, Eigenvectors.Vector carried) {
        vectors[node] = carried.unit();
        logLengths[node] = logLengths[neighbour]
                + FastMath.log(carried.norm())
                - (node - neighbour) * multiplier.logModulus() / nodes.size();
    }

    /** The sign is that with which the first variable that the mode moves is greater, on the whole. */
    private void orient() {
        State sum = Stream.of(vectors)
                .limit(nodes.size())
                .map(Eigenvectors.Vector::real)
                .reduce(State::plus)
                .orElseThrow();
        boolean reversed = Arrays.stream(sum.toArray())
                        .filter(component -> Math.abs(component) > ManifoldTolerances.SIDE_COMPONENT * nodes.size())
                        .findFirst()
                        .orElse(1)
                < 0;
        Arrays.setAll(vectors, k -> reversed ? vectors[k].times(-1, 0) : vectors[k]);
    }

    private double duration() {
        return orbit.period() / nodes.size();
    }

    private Propagator from(int node) {
        return propagator.in(model.at(orbit.startTime() + nodes.get(node).time()));
    }

    public Multiplier multiplier() {
        return multiplier;
    }

    /**
     * At fractions of the period, from 0 to below 1. Each has the same bits whatever the others are, and those that
     * follow each other in one leg share its integration.
     */
    public List<Fibre> at(double... phases) {
        if (orbit.isSteady()) {
            return Collections.nCopies(phases.length, new Fibre(0, orbit.state(), vectors[0]));
        }
        List<Fibre> fibres = new ArrayList<>(phases.length);
        while (fibres.size() < phases.length) {
            int leg = Math.min(nodes.size() - 1, (int) (phases[fibres.size()] * nodes.size()));
            int node = origins[leg];
            int span = leg + 1 - node;
            int first = fibres.size();
            from(node).follow(nodes.get(node).state(), span * duration(), step -> {
                for (int i = fibres.size(); i < phases.length; i++) {
                    double part = Math.min(phases[i] * nodes.size() - node, span);
                    if (i > first && (part >= span || phases[i] < phases[i - 1])) {
                        return false;
                    }
                    if (part * duration() > step.timeAt(step.length()) + 4 * Math.ulp(duration())) {
                        return true;
                    }
                    fibres.add(fibre(node, part, step.arcAt(step.placeOf(part * duration()))));
                }
                return false;
            });
        }
        return fibres;
    }

    /** The same, but one within a close pass moves out of it, by at most {@link ManifoldTolerances#PHASE_SHIFT}. */
    public List<Fibre> clearOfPasses(double... phases) {
        List<Fibre> fibres = at(phases);
        return IntStream.range(0, phases.length)
                .mapToObj(i -> isClose(fibres.get(i).state())
                        ? IntStream.rangeClosed(-HALVINGS, 0)
                                .mapToDouble(power -> Math.scalb(ManifoldTolerances.PHASE_SHIFT, power))
                                .mapToObj(shift -> at(phases[i] + (phases[i] + shift < 1 ? shift : -shift))
                                        .get(0))
                                .filter(moved -> !isClose(moved.state()))
                                .findFirst()
                                .orElse(fibres.get(i))
                        : fibres.get(i))
                .toList();
    }

    /** Whether Cartesian coordinates would lose the Jacobi constant there. */
    private boolean isClose(State state) {
        for (Body body : model.bodies()) {
            if (body.distance(state) < ManifoldTolerances.CLOSE_PASS * Math.sqrt(Math.max(0, body.mass()))) {
                return true;
            }
        }
        return false;
    }

    private Fibre fibre(int node, double part, Arc arc) {
        double length = FastMath.exp(logLengths[node] - part * multiplier.logModulus() / nodes.size());
        return new Fibre(
                model.isForced() ? orbit.startTime() + nodes.get(node).time() + part * duration() : 0,
                arc.state(),
                vectors[node].map(vector -> arc.matrizant().times(vector).times(length)));
    }
}
