package org.matrizant.coordinator.work.trajectory;

import static org.matrizant.catalog.export.internal.Wording.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.internal.Origin;
import org.matrizant.catalog.internal.flight.Bodies;
import org.matrizant.catalog.internal.flight.Flight;
import org.matrizant.catalog.internal.flight.Kernels;
import org.matrizant.continuation.internal.transition.Ballistic;
import org.matrizant.continuation.internal.transition.GapSolver;
import org.matrizant.continuation.internal.transition.Primaries;
import org.matrizant.continuation.internal.transition.Transition;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.dynamics.State;

/** One trajectory of a task, as far as it has come. */
public final class Carried {
    private final Stored.Part<TrajectoryTask, Standing, Nodes> part;
    private final TrajectoryTask.One one;
    private final String name;
    private final String source;
    private final Kernels kernels;

    private Carried(Stored.Part<TrajectoryTask, Standing, Nodes> part, String name, String source, Kernels kernels) {
        this.part = part;
        this.name = name;
        this.source = source;
        this.kernels = kernels;
        one = part.definition().own();
    }

    /** Those of a task that has begun. */
    public static Stream<Carried> of(Stored<TrajectoryTask, Standing, Nodes> task) {
        Excerpt excerpt = task.definition().ownKernel();
        Kernels kernels = excerpt.open();
        return task.parts().map(part -> new Carried(part, task.name(), excerpt.name(), kernels));
    }

    public int index() {
        return one.index();
    }

    public boolean isAlone() {
        return one.count() == 1;
    }

    public Member member() {
        return one.member();
    }

    TrajectoryTask task() {
        return part.definition();
    }

    public Course course() {
        return task().course();
    }

    public Optional<Outcome> outcome() {
        return Optional.ofNullable(part.checkpoint()).map(Standing::outcome);
    }

    public Optional<GapSolver.Search> search() {
        return Optional.ofNullable(part.checkpoint()).map(Standing::search);
    }

    public boolean isWhole() {
        return outcome().map(Outcome::figures).isPresent();
    }

    /** Of one that is whole. */
    public Ballistic path() {
        return new Ballistic(
                task().transition(kernels),
                part.items().get().findFirst().orElseThrow().samples());
    }

    /** A state from the model's centre, as it is from an origin and along the ICRF's or the rotating axes. */
    public static State seen(Transition transition, Viewpoint viewpoint, State state, double time) {
        State difference = state.minus(
                viewpoint.origin() == Origin.BARYCENTER
                        ? transition.frame(time).barycentre()
                        : transition.model.state(body(transition.reference.pair, viewpoint.origin()), time));
        return viewpoint.frame() == Viewpoint.Axes.ROTATING
                ? transition.frame(time).rotating(difference)
                : difference;
    }

    static int body(Primaries pair, Origin origin) {
        return origin == Origin.PRIMARY ? pair.primary : pair.secondary;
    }

    /** What it is and how it was made, a sentence each. */
    public List<String> provenance() {
        Course course = course();
        Member member = member();
        List<String> lines = new ArrayList<>(List.of(
                "Ballistic trajectory by Matrizant: "
                        + course.revolutions(member.orbit().period()) + " revolutions of "
                        + member.words() + " (mu "
                        + figures(member.system().restricted().orElseThrow().mu(), 17)
                        + "), from its " + (course.phase().apsis().isEmpty() ? "phase " : "") + course.phase() + ".",
                "Point masses about the " + Bodies.name(course.centre()) + ", placed by " + source + ". GM in km3/s2: "
                        + String.join(", ", Bodies.words(course.masses())) + "."));
        search().ifPresent(search -> lines.add("Gaps between its legs: " + Outcome.words(search.gaps()) + "."));
        return lines;
    }

    /** What the user of a whole one should know, a sentence each, when its states are from an origin. */
    public List<String> warnings(Origin origin) {
        List<String> remarks = new ArrayList<>(outcome().map(Outcome::remarks).orElse(List.of()));
        if (origin != Origin.BARYCENTER && body(course().pair(), origin) != course().centre()) {
            remarks.add("it was flown about the " + Bodies.name(course().centre())
                    + ", so point masses about this origin do not follow it exactly");
        }
        return remarks.stream().map(remark -> "Warning: " + remark + ".").toList();
    }

    /** Why it is not whole. */
    public String lack() {
        return "trajectory " + index() + " is not there: "
                + outcome().map(outcome -> outcome.remarks().get(0)).orElse("it has not been computed yet");
    }

    /**
     * For a flight tool.
     *
     * @throws BadInput when no such file has that viewpoint, or there is no trajectory
     */
    public Flight flight(Viewpoint viewpoint) {
        requireOfFlight(viewpoint);
        if (!isWhole()) {
            throw new BadInput(lack());
        }
        return new Flight(
                name + (isAlone() ? "" : "-" + index()),
                Math.max(course().id(), -Integer.MAX_VALUE + one.count()) - index(),
                body(course().pair(), viewpoint.origin()),
                path(),
                Stream.concat(provenance().stream(), warnings(viewpoint.origin()).stream())
                        .toList());
    }

    /** Refuses a viewpoint that the files of flight tools cannot state. */
    public static void requireOfFlight(Viewpoint viewpoint) {
        if (viewpoint.origin() == Origin.BARYCENTER || viewpoint.frame() != Viewpoint.Axes.INERTIAL) {
            throw new BadInput("an OEM, SPK or STK file is inertial, and from the primary or the secondary;"
                    + " a table or a plot takes the other frame and origin");
        }
    }
}
