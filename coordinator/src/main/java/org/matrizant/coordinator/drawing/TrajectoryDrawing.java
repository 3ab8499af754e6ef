package org.matrizant.coordinator.drawing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.internal.flight.Epochs;
import org.matrizant.continuation.internal.transition.Ballistic;
import org.matrizant.continuation.internal.transition.Transition;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.coordinator.work.trajectory.Carried;
import org.matrizant.coordinator.work.trajectory.Nodes;
import org.matrizant.coordinator.work.trajectory.Standing;
import org.matrizant.coordinator.work.trajectory.TrajectoryTask;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Scale;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * Trajectories over their three-body orbit. The rotating frame pulsates too, so that the orbit is one closed curve and the
 * bodies stand still. In the inertial frame the orbit is open, and only its first revolution is drawn.
 */
final class TrajectoryDrawing {
    private static final int USUAL = 4;
    private static final int POINTS_OF_AN_ORBIT = 400;

    private final Stored<TrajectoryTask, Standing, Nodes> task;
    private final Sketch sketch;
    private final Viewpoint viewpoint;
    private final SystemDefinition system;
    private final Set<Member> drawn = new HashSet<>();

    TrajectoryDrawing(Stored<TrajectoryTask, Standing, Nodes> task, Sketch sketch) {
        this.task = task;
        this.sketch = sketch;
        viewpoint = sketch.picked.request().viewpoint();
        system = sketch.picked.system();
    }

    Drawing draw() {
        if (sketch.wanted.cuts()) {
            throw new BadInput("a trajectory has no cuts");
        }
        IntPredicate picked = sketch.picked.meeting();
        List<Carried> all = Carried.of(task).toList();
        List<Carried> whole = all.stream()
                .filter(one -> picked.test(one.index()) && one.isWhole())
                .toList();
        sketch.each(Sketch.spread(whole, sketch.wanted.countOr(USUAL)), whole.size(), "trajectories", this::draw);
        return sketch.done("", List.of(), all.size());
    }

    private void draw(Carried one) {
        Ballistic path = one.path();
        boolean rotating = viewpoint.frame() == Viewpoint.Axes.ROTATING;
        double[] times = path.grid(Math.max(1, Math.min(12, sketch.wanted.points() / USUAL / path.grid(1).length)));
        String label = (one.isAlone() ? "" : one.index() + ": ") + "from " + Epochs.words(path.span.from()) + " TDB";
        add(
                Curve.Role.BALLISTIC,
                label,
                one.index(),
                Arrays.stream(times)
                        .mapToObj(time ->
                                rotating ? pulsating(path.normalised(time)) : inertial(path, path.at(time), time))
                        .toList());
        if (!rotating) {
            add(
                    Curve.Role.ORBIT,
                    one.member().family() + " (three-body), first revolution",
                    -1,
                    firstRevolution(path, times));
        } else if (drawn.add(one.member())) {
            add(
                    Curve.Role.ORBIT,
                    one.member().family() + " (three-body)",
                    -1,
                    path.transition.reference.toDraw(POINTS_OF_AN_ORBIT).stream()
                            .map(sample -> pulsating(sample.state()))
                            .toList());
        }
    }

    /** At the times of the trajectory's own points. */
    private List<State> firstRevolution(Ballistic path, double[] all) {
        Transition transition = path.transition;
        double epoch = path.span.from();
        double[] times = Arrays.stream(all)
                .filter(time -> time - epoch <= transition.period())
                .toArray();
        List<Track.Sample> orbit = transition.reference.at(Arrays.stream(times)
                .mapToObj(time -> transition.phase + (time - epoch) / transition.timeUnit())
                .toList());
        return IntStream.range(0, times.length)
                .mapToObj(i -> inertial(path, transition.inertial(orbit.get(i).state(), times[i]), times[i]))
                .toList();
    }

    private State pulsating(State fromSecondary) {
        double mu = system.restricted().orElseThrow().mu();
        return fromSecondary.with(
                0, fromSecondary.get(0) + (1 - mu - viewpoint.origin().x(mu)));
    }

    private State inertial(Ballistic path, State state, double time) {
        Scale scale = path.transition.reference.pair.scale();
        return Carried.seen(path.transition, viewpoint, state, time)
                .over(State.of(6, i -> i < 3 ? scale.length() : scale.speed()));
    }

    private void add(Curve.Role role, String label, int index, List<State> states) {
        sketch.add(new Curve(role, label, index, false, states), system, state -> state);
    }
}
