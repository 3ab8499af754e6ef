package org.matrizant.continuation.manifold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matrizant.continuation.internal.manifold.Flights;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Observer;

/**
 * A trajectory of a manifold, by its ends and its cuts. Its times are those of a forced system's clock, and else count
 * from its start; on a stable manifold they fall.
 *
 * @param cuts of the section, in their order
 * @param body the place among the model's bodies of the one whose surface it has met, or −1
 * @param regularised whether it comes so close to a point mass that it is flown in a regularising chart
 */
public record Trajectory(
        Track.Sample start, List<Track.Sample> cuts, Track.Sample end, End reason, int body, boolean regularised) {
    /** What has ended it. */
    public enum End implements Labelled {
        TIME,
        SECTION,
        SURFACE,
        /** Its series has stopped converging, as where a solution blows up. */
        SINGULARITY,
        /** It has taken 100,000 steps. */
        WORK_LIMIT
    }

    public Trajectory {
        cuts = List.copyOf(cuts);
    }

    /** So many states at equal times from the start to the end, and at least those two. It is flown again, to the same bits. */
    public List<Track.Sample> samples(Model model, int count) {
        List<Track.Sample> samples = new ArrayList<>(List.of(start));
        samples.addAll(at(
                model,
                IntStream.range(1, count - 1)
                        .mapToDouble(i -> start.time() + (end.time() - start.time()) * i / (count - 1))
                        .toArray()));
        samples.add(end);
        return samples;
    }

    /** The states at times between its ends, which are given in the order of its flight. */
    public List<Track.Sample> at(Model model, double... times) {
        List<Track.Sample> samples = new ArrayList<>();
        follow(model, step -> {
            while (samples.size() < times.length) {
                double time = times[samples.size()];
                if (Math.abs(time - start.time()) > Math.abs(step.timeAt(step.length()))) {
                    return true;
                }
                samples.add(new Track.Sample(time, step.stateAt(step.placeOf(time - start.time()))));
            }
            return false;
        });
        // The last step may fall short of the end by a rounding.
        Arrays.stream(times).skip(samples.size()).forEach(time -> samples.add(new Track.Sample(time, end.state())));
        return samples;
    }

    /** States that lie close together where it bends: the points of a smooth drawing. */
    public List<State> toDraw(Model model) {
        return samplesToDraw(model).stream().map(Track.Sample::state).toList();
    }

    /** The same with their times. */
    public List<Track.Sample> samplesToDraw(Model model) {
        int parts = 6;
        List<Track.Sample> points = new ArrayList<>(List.of(start));
        follow(model, step -> {
            for (int i = 1; i <= parts; i++) {
                if (Math.abs(step.timeAt(step.length() * i / parts)) >= Math.abs(end.time() - start.time())) {
                    return false;
                }
                double place = step.length() * i / parts;
                points.add(new Track.Sample(start.time() + step.timeAt(place), step.stateAt(place)));
            }
            return true;
        });
        points.add(end);
        return points;
    }

    private void follow(Model model, Observer observer) {
        if (end.time() != start.time()) {
            Flights.follow(model, start, regularised, end.time() - start.time(), observer);
        }
    }
}
