package org.matrizant.continuation.internal.connection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.connection.Connection;
import org.matrizant.continuation.connection.ConnectionBranch;
import org.matrizant.continuation.internal.tolerance.ConnectionTolerances;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.shooting.ExactMember;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.Bracket;

/** Pseudo-arclength continuation of a connection in the Jacobi constant, by multiple shooting. */
public final class Follower {
    private static final int MOST_STEPS = 1000;

    /** The cosine of the sharpest turn in one step. */
    private static final double TURN = 0.9;

    /** A connection with its tangent, of unit length. */
    private record Station(Shot shot, State tangent) {
        /** The rate of the Jacobi constant. */
        double slope() {
            return tangent.dot(shot.jacobiAxis());
        }

        State normal() {
            return tangent.each(shot.weights()).each(shot.weights());
        }
    }

    private final Plane plane;
    private final List<Family> families;
    private final Range range;

    /** Between two Jacobi constants, with the families of the two orbits. */
    public Follower(Plane plane, Family from, Family to, Range range) {
        this.plane = plane;
        this.families = List.of(from, to);
        this.range = range;
    }

    /** From a connection of these manifolds at one end of the range. */
    public ConnectionBranch follow(Manifold from, Manifold to, Connection first) {
        List<Connection> found = new ArrayList<>(List.of(first));
        try {
            Station last = station(
                    List.of(ShotHalf.of(from, first.departure()), ShotHalf.of(to, first.arrival())),
                    inwards(first.jacobi()));
            return follow(last, found);
        } catch (Shooting.Miss e) {
            return new ConnectionBranch(found, e.getMessage());
        }
    }

    private double inwards(double jacobi) {
        return Math.copySign(1, range.min() + range.max() - 2 * jacobi);
    }

    private ConnectionBranch follow(Station start, List<Connection> found) {
        Station last = start;
        double step = ConnectionTolerances.LONGEST_STEP / 4;
        for (int count = 0; count < MOST_STEPS; count++) {
            double slope = last.slope();
            double bound = slope > 0 ? range.max() : range.min();
            double toBound = (bound - last.shot().jacobi()) / slope;
            try {
                if (toBound <= step) {
                    found.add(Shooting.checked(landed(last, toBound, bound), false));
                    return new ConnectionBranch(found, null);
                }
                Station next = ahead(last, step);
                Connection reached = inside(next, false);
                List<Connection> passed =
                        next.slope() * slope < 0 ? List.of(inside(fold(last, step), true), reached) : List.of(reached);
                last = station(next.shot().halves, next.slope());
                found.addAll(passed);
                step = Math.min(ConnectionTolerances.LONGEST_STEP, 1.5 * step);
            } catch (Shooting.Miss e) {
                step = Math.min(step, toBound) / 2;
                if (!(step >= ConnectionTolerances.SHORTEST_STEP)) {
                    throw e;
                }
            }
        }
        return new ConnectionBranch(found, "it has taken " + MOST_STEPS + " steps between two levels");
    }

    private Connection inside(Station station, boolean fold) {
        if (!range.contains(station.shot().jacobi())) {
            throw new Shooting.Miss("it folds at a bound of the Jacobi constant", true);
        }
        return Shooting.checked(station.shot(), fold);
    }

    /** With new nodes, and heading the way of this slope. */
    private Station station(List<ShotHalf> halves, double slope) {
        Shot shot = Shooting.integrated(
                () -> shot(halves.stream().map(half -> half.relaid(plane)).toList()));
        return along(shot, shot.jacobiAxis().times(Math.copySign(1, slope)));
    }

    private static Station along(Shot shot, State normal) {
        State tangent = shot.tangent(normal);
        if (!tangent.isFinite()) {
            throw Shooting.open();
        }
        return new Station(shot, tangent.times(1 / tangent.each(shot.weights()).norm()));
    }

    private Station ahead(Station last, double step) {
        Shot predicted =
                Shooting.integrated(() -> moved(last.shot(), last.tangent().times(step)));
        return next(last, Shooting.converged(predicted, last.normal(), this::moved));
    }

    private static Station next(Station last, Shot shot) {
        Station next = along(shot, last.normal());
        if (!(next.tangent().dot(last.normal()) >= TURN)) {
            throw new Shooting.Miss("it turns too sharply to be followed", true);
        }
        return next;
    }

    private Station fold(Station last, double step) {
        return ahead(
                last, Bracket.root(s -> (s == 0 ? last : ahead(last, s)).slope(), 0, step, ConnectionTolerances.FOLD));
    }

    private Shot landed(Station last, double step, double bound) {
        Shot predicted = Shooting.integrated(() ->
                shot(at(last.shot().moved(last.tangent().times(step)), bound)));
        Shot shot = Shooting.converged(predicted, predicted.jacobiAxis(), (near, change) -> shot(near.moved(change)));
        if (next(last, shot).slope() * last.slope() < 0) {
            throw new Shooting.Miss("it folds at a bound of the Jacobi constant", true);
        }
        return shot;
    }

    private Shot moved(Shot shot, State change) {
        return shot(at(shot.moved(change), shot.jacobi() + change.dot(shot.jacobiAxis())));
    }

    /** The difference is taken inwards, since a family may have no orbits beyond the range. */
    private Shot shot(List<ShotHalf> halves) {
        double jacobi = halves.get(0).manifold().orbit().jacobi();
        double change = inwards(jacobi) * ConnectionTolerances.DIFFERENCE * plane.jacobiUnit();
        List<ShotHalf> beside = at(halves, jacobi + change);
        return new Shot(
                plane,
                halves,
                IntStream.range(0, 2)
                        .mapToObj(i -> beside.get(i)
                                .start()
                                .minus(halves.get(i).start())
                                .times(1 / change))
                        .toList());
    }

    private List<ShotHalf> at(List<ShotHalf> halves, double jacobi) {
        return IntStream.range(0, 2)
                .mapToObj(i ->
                        halves.get(i).on(manifold(families.get(i), halves.get(i).manifold(), jacobi)))
                .toList();
    }

    private static Manifold manifold(Family family, Manifold near, double jacobi) {
        String which = near.kind() == Manifold.Kind.UNSTABLE ? "departure" : "arrival";
        Orbit orbit = ExactMember.between(
                        family.solverAt(near.orbit()), near.orbit(), near.orbit(), Quantity.JACOBI, jacobi)
                .orElseThrow(() -> new Shooting.Miss(
                        "the family of the " + which + " goes no further in the Jacobi constant", false));
        Manifold manifold;
        try {
            manifold = Manifold.of(family.system(), orbit, near.kind());
        } catch (IllegalArgumentException e) {
            throw new Shooting.Miss("at the " + which + ", " + e.getMessage(), false);
        }
        if (manifold.multiplier().angle() != near.multiplier().angle()) {
            throw new Shooting.Miss(
                    "at the " + which + ", the orbit's strongest multiplier is another, or leaves the real axis",
                    false);
        }
        return manifold;
    }
}
