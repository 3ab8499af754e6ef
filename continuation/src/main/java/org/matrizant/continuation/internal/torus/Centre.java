package org.matrizant.continuation.internal.torus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.internal.manifold.FloquetBundle;
import org.matrizant.continuation.internal.manifold.Modes;
import org.matrizant.continuation.internal.member.Eigenvectors;
import org.matrizant.continuation.internal.member.Extremes;
import org.matrizant.continuation.internal.tolerance.TorusTolerances;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;

/** The centre pair of an orbit from which tori grow, and the place on the orbit at which their circles lie. */
public final class Centre {
    /** The most that one segment of multiple shooting magnifies errors, as a logarithm. */
    private static final double GROWTH = 2.7;

    /** The most that a local unit is, in amplitudes of the orbit. */
    private static final double AMPLITUDES = 4;

    final Model model;
    final Orbit orbit;

    /** Odd, so that no segment begins at the periapsis of a symmetric orbit. */
    final int segments;

    /** The local units where the circles lie. */
    final State units;

    /** The whole turns that the system's angles make in a period. */
    final State winding;

    /** The modulus of the greatest multiplier. */
    final double growth;

    private final FloquetBundle bundle;
    private final double phase;

    /**
     * Picks a pair.
     *
     * @param mode its place from 1: first those that lead out of the orbit's plane, then by rising angle
     * @throws IllegalArgumentException with the reason why the orbit has no such tori
     */
    public Centre(Model model, Orbit orbit, int mode) {
        this.model = require(model);
        if (orbit.isSteady()) {
            throw new IllegalArgumentException("tori grow from a periodic orbit, and this is an equilibrium");
        }
        this.orbit = orbit;
        List<Multiplier> all = Modes.of(model, orbit);
        List<Multiplier> centres = all.stream()
                .filter(one -> Math.abs(one.logModulus()) <= TorusTolerances.CENTRE)
                .filter(one -> one.angle() > TorusTolerances.CENTRE && one.angle() < Math.PI - TorusTolerances.CENTRE)
                .sorted(Comparator.comparing(
                                (Multiplier one) -> !leavesAPlane(new FloquetBundle(model, orbit, one, all)))
                        .thenComparingDouble(Multiplier::angle))
                .toList();
        bundle = new FloquetBundle(
                model,
                orbit,
                Modes.pick(orbit, all, centres, mode, "centre pair", "is complex and lies on the unit circle"),
                all);
        double exponent = all.stream().mapToDouble(Multiplier::logModulus).max().orElse(0);
        growth = FastMath.exp(exponent);
        segments = (int) Math.ceil(exponent / GROWTH) | 1;
        phase = model.nearestBody(orbit.state()).isEmpty()
                ? 0
                : Extremes.ofDistance(model, orbit, nearest()).greatest().time() / orbit.period();
        units = unitsAt(bundle.at(phase).get(0).state());
        winding = Track.end(model, orbit).minus(orbit.state());
    }

    /** The tori about a tiny orbit bend on its own scale, so that sets their steps. */
    private State unitsAt(State point) {
        State local = Metric.units(model, point);
        double amplitude = new Metric(local, orbit.period(), 1).amplitude(model.flow(point));
        return local.times(Math.min(1, AMPLITUDES * amplitude));
    }

    /** Refuses a system in which tori do not come in the families that are followed here. */
    public static Model require(Model model) {
        String fault = model.isForced()
                ? "is forced"
                : !model.hasIntegral()
                        ? "has no integral"
                        : model.furtherIntegralCount() > 0
                                ? "has several integrals"
                                : !model.isHamiltonian()
                                        ? "is not Hamiltonian"
                                        : model.dimension() < 4 ? "has one degree of freedom" : null;
        if (fault != null) {
            throw new IllegalArgumentException(
                    "tori are computed in autonomous Hamiltonian systems with one integral and at least two degrees of freedom, and this one "
                            + fault);
        }
        return model;
    }

    private boolean leavesAPlane(FloquetBundle one) {
        Eigenvectors.Vector vector = one.at(0).get(0).vector();
        return model.symmetry().mirrors().stream()
                .anyMatch(mirror -> vector.map(mirror::fixedPart).norm() == 0);
    }

    /** The body that the orbit passes most closely. A circle is smoothest, and needs the fewest nodes, far from it. */
    private Body nearest() {
        return model.bodies().get(orbit.leastDistances().indexOf(Collections.min(orbit.leastDistances())));
    }

    public Multiplier multiplier() {
        return bundle.multiplier();
    }

    /** The linear torus u(θ) = x + r Re(w exp(iθ)), which for r = 0 is the orbit. */
    Mesh linear(int count, double radius) {
        List<List<State>> circles = new ArrayList<>();
        for (int m = 0; m < segments; m++) {
            double along = phase + (double) m / segments;
            double turns = Math.floor(along);
            FloquetBundle.Fibre fibre = bundle.at(along - turns).get(0);
            circles.add(IntStream.range(0, count)
                    .mapToObj(j -> fibre.state()
                            .plus(turns, winding)
                            .plus(
                                    radius,
                                    fibre.vector()
                                            .turned(FourierSeries.angle(j, count)
                                                    + turns * multiplier().angle())
                                            .real()))
                    .toList());
        }
        return new Mesh(new Circle(circles.get(0), orbit.period(), multiplier().angle()), circles.subList(1, segments));
    }

    /** The mean over the nodes of the scalar product in local units. */
    double dot(List<State> a, List<State> b) {
        double sum = 0;
        for (int j = 0; j < a.size(); j++) {
            sum += a.get(j).over(units).dot(b.get(j).over(units));
        }
        return sum / a.size();
    }

    double norm(List<State> nodes) {
        return Math.sqrt(dot(nodes, nodes));
    }

    /** The part of du/dθ across the flow. It vanishes where a torus is no more than a periodic orbit. */
    List<State> thickness(Circle circle) {
        FourierSeries series = circle.series();
        int count = circle.nodes().size();
        return IntStream.range(0, count)
                .mapToObj(j -> {
                    State flow = model.flow(circle.nodes().get(j));
                    State tangent = series.derivativeAt(FourierSeries.angle(j, count));
                    return tangent.plus(
                            -dot(List.of(tangent), List.of(flow)) / dot(List.of(flow), List.of(flow)), flow);
                })
                .toList();
    }
}
