package org.matrizant.coordinator.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.internal.Amount;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.continuation.connection.Connection;
import org.matrizant.continuation.connection.Connections;
import org.matrizant.continuation.connection.Meeting;
import org.matrizant.continuation.internal.connection.Cut;
import org.matrizant.continuation.internal.manifold.Flights;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.manifold.Stop;
import org.matrizant.continuation.manifold.Trajectory;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.coordinator.work.connection.ConnectionSearch;
import org.matrizant.coordinator.work.connection.ConnectionTask;
import org.matrizant.coordinator.work.connection.Found;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Members;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;

/** Connections with the orbits that they join, or the cuts of both manifolds with their crossings. */
final class ConnectionDrawing {
    private static final int CONNECTIONS = 6;
    private static final int PAIRS = 3;
    private static final int PROBES = 32;
    private static final int MOST_DOTS = 4000;

    /** How nearly the Jacobi constants and the periods of one orbit agree, where it was found twice. */
    private static final double SAME = 1e-8;

    private record Numbered(int index, ConnectionTask.Pair origin, Connection connection) {
        boolean joins(ConnectionTask.Pair pair) {
            return isOn(connection.departure(), origin.from(), pair.from())
                    && isOn(connection.arrival(), origin.to(), pair.to());
        }
    }

    private final Stored<ConnectionTask, ConnectionSearch.Front, ConnectionSearch.Piece> task;
    private final Sketch sketch;
    private final List<Numbered> picked = new ArrayList<>();
    private final Trim trim;
    private int count;
    private List<Integer> plane = List.of();

    ConnectionDrawing(Stored<ConnectionTask, ConnectionSearch.Front, ConnectionSearch.Piece> task, Sketch sketch) {
        this.task = task;
        this.sketch = sketch;
        trim = new Trim(
                sketch.picked,
                sketch.picked.sheet(List.of()),
                Caption.real("#time", Dimension.TIME),
                Caption.whole("#point"));
        IntPredicate meets = sketch.picked.meeting(sketch.picked.request().where(), "index", 0);
        for (Found found : Found.of(task)) {
            for (Connection one : found.family().connections()) {
                if (meets.test(count)) {
                    picked.add(new Numbered(count, found.pair(), one));
                }
                count++;
            }
        }
    }

    Drawing draw() {
        if (!sketch.wanted.cuts()) {
            sketch.each(
                    Sketch.spread(picked, sketch.wanted.countOr(CONNECTIONS)),
                    picked.size(),
                    "connections",
                    this::path);
        } else if (trim.others.isEmpty()) {
            // Cuts that do not cross are worth seeing too.
            List<ConnectionTask.Pair> pairs = task.parts()
                    .flatMap(part -> part.definition().ownPart().pairs().stream())
                    .map(pair -> new ConnectionTask.Pair(pair.from(), pair.to(), Double.NaN))
                    .distinct()
                    .toList();
            sketch.each(Sketch.spread(pairs, sketch.wanted.countOr(PAIRS)), pairs.size(), "pairs of cuts", this::cuts);
        } else {
            Map<List<Object>, Numbered> levels = new LinkedHashMap<>();
            picked.forEach(one -> levels.putIfAbsent(level(one), one));
            sketch.each(
                    Sketch.spread(List.copyOf(levels.values()), sketch.wanted.countOr(PAIRS)),
                    levels.size(),
                    "pairs of cuts",
                    one -> cuts(new ConnectionTask.Pair(
                            member(one.connection().departure(), one.origin().from()),
                            member(one.connection().arrival(), one.origin().to()),
                            Double.NaN)));
        }
        return sketch.done(task.definition().meeting().section(), plane, count);
    }

    private static List<Object> level(Numbered one) {
        return List.of(
                one.origin().from().family(),
                one.origin().to().family(),
                (float) one.connection().departure().period(),
                (float) one.connection().arrival().period());
    }

    private static boolean isOn(Connection.Half half, Member origin, Member member) {
        return member.family().equals(origin.family())
                && member.system().equals(origin.system())
                && Math.abs(half.period() - member.orbit().period()) <= SAME * half.period()
                && !(Math.abs(half.jacobi() - member.orbit().jacobi()) > SAME * Math.max(1, Math.abs(half.jacobi())));
    }

    /** A connection that has been followed lies between the levels, and its orbits are found afresh. */
    private Member member(Connection.Half half, Member origin) {
        if (isOn(half, origin, origin)) {
            return origin;
        }
        return new Members(List.of(origin.family()), List.of(), List.of())
                        .atJacobi(half.jacobi())
                        .find(requireNonNull(sketch.picked.catalog()), task.campaign(), missed -> {})
                        .stream()
                        .filter(member -> isOn(half, origin, member))
                        .findFirst()
                        .orElseThrow(() -> new BadInput(
                                "the cuts at jacobi " + Wording.figures(half.jacobi(), 8) + " cannot be drawn, since "
                                        + origin.family() + " as it is stored does not reach that orbit"));
    }

    private void path(Numbered one) {
        SystemDefinition system = one.origin().from().system();
        Connection connection = one.connection();
        half(one, Curve.Role.UNSTABLE, connection.departure(), one.origin().from());
        half(one, Curve.Role.STABLE, connection.arrival(), one.origin().to());
        crossing(one, system);
    }

    private void half(Numbered one, Curve.Role role, Connection.Half half, Member origin) {
        Model model = origin.system().model();
        sketch.line(
                role,
                role.label() + " manifold of " + origin.family(),
                one.index(),
                origin.system(),
                half.toDraw(model));
        // Flown the way in which it nears its orbit, the start stays within its small step of it.
        Track.Sample start = half.nodes().get(0);
        Track.Sample end =
                new Track.Sample(start.time() + (role == Curve.Role.UNSTABLE ? -1 : 1) * half.period(), start.state());
        sketch.line(
                Curve.Role.ORBIT,
                origin.family(),
                one.index(),
                origin.system(),
                new Trajectory(start, List.of(), end, Trajectory.End.TIME, -1, true).toDraw(model));
    }

    private void crossing(Numbered one, SystemDefinition system) {
        double deltaV = one.connection().deltaV();
        String manoeuvre = deltaV == 0
                ? ""
                : ": Δv "
                        + system.units()
                                .map(scale -> Wording.figures(1000 * scale.speed() * deltaV, 4) + " m/s")
                                .orElse(Wording.figures(deltaV, 4) + " " + Amount.NORMALISED);
        // In the velocities of a cut a manoeuvre has two ends.
        sketch.dots(
                Curve.Role.CROSSING,
                one.index() + manoeuvre,
                one.index(),
                system,
                deltaV == 0 || !sketch.wanted.cuts()
                        ? List.of(one.connection().state())
                        : List.of(
                                one.connection().state(),
                                one.connection().arrival().state()));
    }

    private void cuts(ConnectionTask.Pair pair) {
        SystemDefinition system = pair.from().system();
        Meeting meeting = task.definition().meeting();
        Connections search = task.definition().search(pair);
        plane = SectionPlane.of(
                system.model(), meeting.section(), pair.from().orbit().state(), search.areTransfers());
        cut(search, Manifold.Kind.UNSTABLE, pair.from());
        cut(search, Manifold.Kind.STABLE, pair.to());
        picked.stream().filter(one -> one.joins(pair)).forEach(one -> crossing(one, system));
    }

    /** As the search has seen it, unless that may take too many steps: then as dots. */
    private void cut(Connections search, Manifold.Kind kind, Member member) {
        SystemDefinition system = member.system();
        Curve.Role role = Curve.Role.of(kind);
        double jacobi = member.orbit().jacobi();
        // Papers give the Jacobi constant normalised, also beside km.
        String unit = sketch.picked.request().units() == Units.KM ? " " + Amount.NORMALISED : "";
        String label = kind.label() + " manifold of " + member.family()
                + (Double.isNaN(jacobi) ? "" : ", jacobi " + Wording.figures(jacobi, 8) + unit);
        Manifold manifold = search.manifold(kind);
        Stop stop = task.definition().meeting().stop(kind);
        List<Manifold.Side> sides = search.sides(kind);
        Flights probes = new Flights(system.model(), manifold.timed(stop), kind == Manifold.Kind.UNSTABLE);
        sides.forEach(side -> probes.fly(manifold.starts(side, PROBES, 0, PROBES)));
        long affordable = sketch.wanted.steps() * PROBES / Math.max(1, probes.steps());
        if (affordable >= Cut.MOST_TRAJECTORIES) {
            search.cut(kind).stream()
                    .flatMap(piece -> trimmed(piece, system))
                    .forEach(piece -> sketch.line(role, label, -1, system, piece));
            return;
        }
        int dots = (int) Math.max(PROBES, Math.min(MOST_DOTS, affordable));
        sketch.note("the " + kind.label() + " manifold's flights are long, so its cut is drawn as dots");
        List<State> ends = sides.stream()
                .flatMap(side -> manifold.trajectories(side, dots, stop).stream())
                .filter(one -> one.reason() == Trajectory.End.SECTION)
                .map(one -> one.end().state())
                .toList();
        sketch.dots(
                role,
                label,
                -1,
                system,
                trimmed(ends, system).flatMap(List::stream).toList());
    }

    /** A stray piece of a cut, far from the crossings, would else set the frame. */
    private Stream<List<State>> trimmed(List<State> piece, SystemDefinition system) {
        return trim
                .stretches(
                        piece.stream().map(state -> new Track.Sample(0, state)).toList(), system)
                .stream();
    }
}
