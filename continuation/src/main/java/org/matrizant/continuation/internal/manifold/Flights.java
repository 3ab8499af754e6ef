package org.matrizant.continuation.internal.manifold;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.manifold.Stop;
import org.matrizant.continuation.manifold.Trajectory;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.BatchPropagator;
import org.matrizant.dynamics.propagation.Observer;
import org.matrizant.dynamics.propagation.Precision;
import org.matrizant.dynamics.propagation.PropagationException;
import org.matrizant.dynamics.propagation.Propagator;
import org.matrizant.dynamics.propagation.Regularization;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Variations;

/** Flies trajectories side by side in the batched kernel, each until its stop. For one thread. */
public final class Flights {
    /** With no variations, much of a step's cost does not grow with its order, so a higher one than usual is faster. */
    private static final Precision CARTESIAN = new Precision(Precision.FULL.tolerance(), Precision.FULL.maxSteps(), 24);

    private final Model model;
    private final Stop stop;
    private final double time;
    private final @Nullable Surface section;
    private final BatchPropagator batch;

    /** Forwards in time, or backwards. The stop's time must be given. */
    public Flights(Model model, Stop stop, boolean forwards) {
        this.model = model;
        this.stop = stop;
        time = forwards ? stop.time() : -stop.time();
        section = stop.section() == null ? null : new Surface(model, stop.section());
        batch = new BatchPropagator(model, Variations.NONE, CARTESIAN, Lanes.preferred());
    }

    /** One that comes too close to a point mass for Cartesian coordinates is flown again alone, with charts. */
    public List<Trajectory> fly(List<Track.Sample> starts) {
        List<Flight> flights = starts.stream()
                .map(start -> new Flight(model, stop, section, start, false))
                .toList();
        batch.follow(
                starts.stream().map(Track.Sample::state).toList(),
                i -> starts.get(i).time(),
                time,
                flights::get);
        return flights.stream()
                .map(flight -> flight.needsCharts() ? withCharts(flight.start) : flight.trajectory())
                .toList();
    }

    /** One alone, in a regularising chart wherever it passes a body closely. */
    public Trajectory withCharts(Track.Sample start) {
        Flight flight = new Flight(model, stop, section, start, true);
        follow(model, start, true, time, flight);
        return flight.trajectory();
    }

    /** Takes the steps that a flight takes, to the bit, and as far as they go. */
    public static void follow(Model model, Track.Sample start, boolean regularised, double time, Observer observer) {
        try {
            new Propagator(
                            model.at(start.time()),
                            Variations.NONE,
                            regularised ? Precision.FULL : CARTESIAN,
                            Lanes.preferred(),
                            regularised ? Regularization.NEAR_BODIES : Regularization.NONE)
                    .follow(start.state(), time, observer);
        } catch (PropagationException e) {
            return; // the observer has seen where it ends
        }
    }

    /** The Taylor steps in the batch so far. */
    public long steps() {
        return batch.steps();
    }
}
