package org.matrizant.continuation.internal.connection;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.connection.Connection;
import org.matrizant.continuation.internal.manifold.Flights;
import org.matrizant.continuation.internal.tolerance.ConnectionTolerances;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.manifold.Stop;
import org.matrizant.continuation.manifold.Trajectory;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.propagation.PropagationException;

/** Newton's method on a {@link Shot}, and the check that its solution is what was asked for. */
public final class Shooting {
    /** Why there is no connection here. */
    public static final class Miss extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final boolean unsettled;

        Miss(String reason, boolean unsettled) {
            super(reason, null, false, false);
            this.unsettled = unsettled;
        }

        /** Whether the shooting has failed, so that there may be one after all. */
        public boolean isUnsettled() {
            return unsettled;
        }
    }

    private static final int ITERATIONS = 10;

    private Shooting() {}

    /**
     * The connection near these phases.
     *
     * @throws Miss when there is none
     */
    public static Connection refined(Plane plane, Tube from, double fromPhase, Tube to, double toPhase) {
        Tube.Point a = from.at(fromPhase).get(0);
        Tube.Point b = to.at(toPhase).get(0);
        if (!a.arrives() || !b.arrives()) {
            throw new Miss("a trajectory ends before the section", false);
        }
        Shot first = integrated(
                () -> new Shot(plane, List.of(ShotHalf.of(plane, from, a), ShotHalf.of(plane, to, b)), List.of()));
        return checked(
                converged(first, first.jacobiAxis(), (shot, change) -> new Shot(plane, shot.moved(change), List.of())),
                false);
    }

    static Shot integrated(Supplier<Shot> shot) {
        try {
            return shot.get();
        } catch (PropagationException e) {
            throw open();
        }
    }

    static Miss open() {
        return new Miss("its gaps do not close to " + ConnectionTolerances.GAP + ", as at a collision", true);
    }

    /** It goes on for as long as the gap falls well, with all its steps at right angles to a vector. */
    static Shot converged(Shot first, State normal, BiFunction<Shot, State, Shot> move) {
        double wanted = ConnectionTolerances.GAP
                * (first.plane.model().bodies().isEmpty()
                        ? Math.min(1, first.plane.units().get(0))
                        : 1);
        Shot shot = first;
        for (int i = 0; i < ITERATIONS; i++) {
            Shot last = shot;
            State change = last.correction(normal);
            if (!(change.each(last.weights()).norm() <= ConnectionTolerances.LONGEST_STEP)) {
                break;
            }
            Shot next = integrated(() -> move.apply(last, change));
            if (last.gap() < wanted && !(next.gap() < last.gap() / 4)) {
                break;
            }
            shot = next;
        }
        if (!(shot.gap() < wanted)) {
            throw open();
        }
        for (int which = 0; which < 2; which++) {
            double ratio = shot.halves.get(which).amplitude()
                    / shot.halves.get(which).manifold().step();
            if (!(Math.abs(FastMath.log(Math.abs(ratio))) < ConnectionTolerances.AMPLITUDE_DRIFT)) {
                throw open();
            }
        }
        return shot;
    }

    /** Flies each leg again, to see that the halves clear the bodies and end at the right crossings. */
    static Connection checked(Shot shot, boolean fold) {
        Connection connection = shot.result(fold);
        check(shot.plane, shot.halves.get(0).manifold(), connection.departure());
        check(shot.plane, shot.halves.get(1).manifold(), connection.arrival());
        return connection;
    }

    private static void check(Plane plane, Manifold manifold, Connection.Half half) {
        Stop stop = manifold.timed(plane.meeting().stop(manifold.kind()));
        List<Track.Sample> nodes = half.nodes();
        int before = 0;
        for (int k = 1; k < nodes.size(); k++) {
            double leg = Math.abs(nodes.get(k).time() - nodes.get(k - 1).time());
            // The last leg stops just short of its own crossing.
            double time = k + 1 < nodes.size() ? leg : leg * (1 - ConnectionTolerances.LAST_CROSSING);
            Trajectory flown = new Flights(
                            plane.model(),
                            stop.at(plane.meeting().section(), Integer.MAX_VALUE)
                                    .after(time),
                            manifold.kind() == Manifold.Kind.UNSTABLE)
                    .withCharts(nodes.get(k - 1));
            if (flown.reason() == Trajectory.End.SURFACE) {
                throw new Miss(
                        "it meets the surface of the "
                                + plane.model().bodies().get(flown.body()).name(),
                        false);
            }
            before += flown.cuts().size();
        }
        if (before + 1 != stop.crossings()
                || !plane.surface().admits(0, half.state().toArray())) {
            throw new Miss("it gains or loses a crossing of the section", false);
        }
        if (half.duration() > stop.time()) {
            throw new Miss("it takes longer than the time that is allowed", false);
        }
    }
}
