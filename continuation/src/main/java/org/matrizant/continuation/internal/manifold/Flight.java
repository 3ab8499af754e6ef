package org.matrizant.continuation.internal.manifold;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.tolerance.ManifoldTolerances;
import org.matrizant.continuation.manifold.Stop;
import org.matrizant.continuation.manifold.Trajectory;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Observer;
import org.matrizant.dynamics.propagation.Precision;
import org.matrizant.dynamics.propagation.Step;

/** Watches one trajectory for its cuts and its end. */
final class Flight implements Observer {
    /** The stretches of a step within which a function may turn once. A step in a chart covers more of a turn. */
    private static final int STRETCHES = 3;

    private static final int STRETCHES_IN_CHARTS = 6;

    /** Near an equilibrium a step may span a whole turn. One that bends by more radians than this is cut finer. */
    private static final double MOST_BEND = 1;

    private static final int MOST_STRETCHES = 64;

    /** An angle on which nothing depends limits no step, and may make thousands of turns in one. */
    private static final int MOST_RADIANS = 1_000_000;

    final Track.Sample start;

    private final Stop stop;
    private final @Nullable Surface section;
    private final @Nullable Zeros crossings;
    private final boolean regularised;
    private final List<Integer> angles;

    /** For each body, its surface or else the sphere within which it needs a chart; or neither. */
    private final @Nullable Zeros[] spheres;

    private final BitSet solid = new BitSet();
    private final List<Track.Sample> cuts = new ArrayList<>();
    private final double[] state;
    private double time;
    private int steps;
    private int body = -1;
    private Trajectory.@Nullable End end;

    Flight(Model model, Stop stop, @Nullable Surface section, Track.Sample start, boolean regularised) {
        this.stop = stop;
        this.section = section;
        this.start = start;
        this.regularised = regularised;
        angles = section == null ? List.of() : model.angles();
        state = start.state().toArray();
        crossings = section == null ? null : new Zeros(section, start.time(), state);
        spheres = new Zeros[model.bodies().size()];
        for (int i = 0; i < spheres.length; i++) {
            Body next = model.bodies().get(i);
            double close = regularised || model.isForced()
                    ? 0
                    : ManifoldTolerances.CLOSE_PASS * Math.sqrt(Math.max(0, next.mass()));
            solid.set(i, stop.surface() && next.radius() > close);
            double radius = solid.get(i) ? next.radius() : close;
            Zeros sphere = radius > 0 ? new Zeros(Zeros.sphere(next, radius), start.time(), state) : null;
            spheres[i] = sphere;
            if (sphere != null && sphere.value() <= 0) {
                hit(i);
            }
        }
    }

    private void hit(int which) {
        body = which;
        end = Trajectory.End.SURFACE;
    }

    @Override
    public boolean observe(Step step) {
        steps++;
        step.stateAt(step.length(), state);
        double bends = step.bend() / MOST_BEND;
        int radians = radians(step);
        boolean near = crossings != null
                && (regularised || bends > 1 || radians > 0 || !crossings.skipTo(step.timeAt(step.length()), state));
        int stretches = regularised ? STRETCHES_IN_CHARTS : near ? STRETCHES : 1;
        if (bends > 1) {
            stretches = (int) Math.min(MOST_STRETCHES, Math.ceil(stretches * bends));
        }
        stretches = Math.max(stretches, STRETCHES * radians);
        for (int i = 1; i <= stretches && end == null; i++) {
            double from = step.length() * (i - 1) / stretches;
            double to = i == stretches ? step.length() : step.length() * i / stretches;
            if (stretches > 1) {
                step.stateAt(to, state);
            }
            time = step.timeAt(to);
            double last = to;
            for (int k = 0; k < spheres.length; k++) {
                Zeros sphere = spheres[k];
                if (sphere != null
                        && sphere.within(step, from, to, time, state) > 0
                        && Math.abs(sphere.place(0)) <= Math.abs(last)) {
                    last = sphere.place(0);
                    hit(k);
                }
            }
            if (near && section != null && crossings != null) {
                for (int k = 0, count = crossings.within(step, from, to, time, state); k < count; k++) {
                    if (Math.abs(crossings.place(k)) <= Math.abs(last)
                            && isLastCut(section, step, crossings.place(k))) {
                        last = crossings.place(k);
                        body = -1;
                        end = Trajectory.End.SECTION;
                    }
                }
            }
            if (end != null) {
                step.stateAt(last, state);
                time = step.timeAt(last);
            }
        }
        return end == null;
    }

    /** The whole radians by which the angles move in a step, whose end is in {@link #state}. */
    private int radians(Step step) {
        double sum = 0;
        for (int angle : angles) {
            sum += Math.abs(state[angle] - step.stateAt(0).get(angle));
        }
        return (int) Math.min(MOST_RADIANS, sum);
    }

    private boolean isLastCut(Surface surface, Step step, double place) {
        Track.Sample cut = new Track.Sample(start.time() + step.timeAt(place), step.stateAt(place));
        if (surface.admits(cut.time(), cut.state().toArray())) {
            cuts.add(cut);
        }
        return cuts.size() >= stop.crossings();
    }

    boolean needsCharts() {
        return body >= 0 && !solid.get(body);
    }

    Trajectory trajectory() {
        Trajectory.End reason = end != null
                ? end
                : Math.abs(time) >= stop.time() - 64 * Math.ulp(stop.time())
                        ? Trajectory.End.TIME
                        : steps >= Precision.FULL.maxSteps() ? Trajectory.End.WORK_LIMIT : Trajectory.End.SINGULARITY;
        return new Trajectory(
                start, cuts, new Track.Sample(start.time() + time, State.of(state)), reason, body, regularised);
    }
}
