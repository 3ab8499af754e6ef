package org.matrizant.continuation.torus;

import java.util.List;
import org.matrizant.continuation.internal.torus.FourierSeries;
import org.matrizant.continuation.manifold.Trajectory;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Propagator;
import org.matrizant.dynamics.propagation.Regularization;
import org.matrizant.dynamics.taylor.Variations;

/**
 * A two-dimensional invariant torus, by one circle on it: the flow over {@code period} takes the point at θ to that at
 * θ + {@code rotation}.
 *
 * @param nodes the circle's points at θ = 2πj/N, for an odd N. Its Fourier series gives those between them
 * @param error the most by which that holds amiss, at the nodes and at three points between each two
 * @param stability (|λ| + 1/|λ|)/2 of its greatest multiplier, which is 1 where it is stable
 * @param size the greatest distance of the circle's positions from their mean
 * @param positions the range of each position over the whole torus
 * @param distances likewise of its distance from each of the model's bodies
 */
public record Torus(
        List<State> nodes,
        double jacobi,
        double period,
        double rotation,
        double error,
        double stability,
        double size,
        List<Range> positions,
        List<Range> distances) {
    public Torus {
        nodes = List.copyOf(nodes);
        positions = List.copyOf(positions);
        distances = List.copyOf(distances);
    }

    /** The circle's points at so many equal steps of θ, from an angle. */
    public List<State> circle(int count, double from) {
        return new FourierSeries(nodes).around(count, from);
    }

    /** The trajectory from a point of the circle over one period, at the end of which it is on the circle again. */
    public Trajectory strand(Model model, State start) {
        return new Trajectory(
                new Track.Sample(0, start),
                List.of(),
                new Track.Sample(
                        period, new Propagator(model, Variations.NONE, Regularization.NONE).stateAfter(start, period)),
                Trajectory.End.TIME,
                -1,
                false);
    }

    /** The angular frequency along the periodic orbit that it surrounds. */
    public double longitudinalFrequency() {
        return 2 * Math.PI / period;
    }

    /** That about the orbit. It is known up to its sign and to whole multiples of the other. */
    public double latitudinalFrequency() {
        return rotation / period;
    }

    /** Its least height above a surface; NaN when no body has a radius. */
    public double altitude(Model model) {
        return model.altitude(body -> distances.get(body).min());
    }
}
