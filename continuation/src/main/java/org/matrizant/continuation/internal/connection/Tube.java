package org.matrizant.continuation.internal.connection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matrizant.continuation.internal.manifold.Flights;
import org.matrizant.continuation.internal.manifold.FloquetBundle;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.manifold.Stop;
import org.matrizant.continuation.manifold.Trajectory;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/**
 * One side of a manifold up to its cut, as a function of the phase at which a trajectory starts. The starts lie along
 * the Floquet mode at its own length, so that no trajectory comes twice, as one may with a step of fixed length.
 */
public final class Tube {
    /** What has become of the trajectory from a phase. */
    public record Point(double phase, Trajectory trajectory) {
        public boolean arrives() {
            return trajectory.reason() == Trajectory.End.SECTION;
        }

        public State state() {
            return trajectory.end().state();
        }

        public double time() {
            return trajectory.end().time();
        }
    }

    final Manifold manifold;
    final Manifold.Side side;
    private final Flights flights;

    public Tube(Model model, Manifold manifold, Manifold.Side side, Stop stop) {

        this.manifold = manifold;
        this.side = side;
        flights = new Flights(model, manifold.timed(stop), manifold.kind() == Manifold.Kind.UNSTABLE);
    }

    /** At any phases: after a period the tube is itself again, or with a negative multiplier its other side. */
    public List<Point> at(double... phases) {
        List<Trajectory> flown = flights.fly(fibres(manifold, phases).stream()
                .map(fibre -> new Track.Sample(
                        0,
                        manifold.displaced(fibre.state(), fibre.vector().real().times(side.sign() * manifold.step()))))
                .toList());
        return IntStream.range(0, phases.length)
                .mapToObj(i -> new Point(phases[i], flown.get(i)))
                .toList();
    }

    /** A manifold's mode, continued beyond the period. */
    static List<FloquetBundle.Fibre> fibres(Manifold manifold, double... phases) {
        List<FloquetBundle.Fibre> fibres =
                manifold.bundle().at(Arrays.stream(phases).map(Tube::fraction).toArray());
        return IntStream.range(0, phases.length)
                .mapToObj(i -> new FloquetBundle.Fibre(
                        0, fibres.get(i).state(), fibres.get(i).vector().times(signAfterTurns(manifold, phases[i]), 0)))
                .toList();
    }

    static double fraction(double phase) {
        return Math.min(phase - Math.floor(phase), Math.nextDown(1.0));
    }

    static double signAfterTurns(Manifold manifold, double phase) {
        return manifold.multiplier().angle() != 0 && Math.floor(phase) % 2 != 0 ? -1 : 1;
    }

    public Manifold.Side side() {
        return side;
    }

    double period() {
        return manifold.orbit().period();
    }
}
