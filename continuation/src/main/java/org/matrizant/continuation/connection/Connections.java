package org.matrizant.continuation.connection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.internal.connection.Cut;
import org.matrizant.continuation.internal.connection.Follower;
import org.matrizant.continuation.internal.connection.Intersections;
import org.matrizant.continuation.internal.connection.Plane;
import org.matrizant.continuation.internal.connection.Shooting;
import org.matrizant.continuation.internal.connection.Tube;
import org.matrizant.continuation.internal.manifold.Modes;
import org.matrizant.continuation.internal.tolerance.ConnectionTolerances;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.manifold.Stop;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * Finds the connections from one orbit to another, or to itself, as the crossings of their manifolds' cuts. Between
 * spatial orbits those cuts cross only in position, and give transfers with one manoeuvre. For one thread.
 *
 * <pre>{@code
 * List<Connection> found = new Connections(system, l1, l2, Meeting.on("x = 1 - mu", 1, 1)).find().connections();
 * }</pre>
 */
public final class Connections {
    /** Of one search, the most that are kept. */
    public static final int MOST = 200;

    private static final int MOST_REFINED = 1000;
    private static final int PROBES = 16;

    /**
     * What a search has given.
     *
     * @param connections by rising manoeuvre, and then by time of flight
     * @param guesses from which each was refined
     * @param remarks each reason for which there may be more, or for which there are none
     */
    public record Found(List<Connection> connections, List<Guess> guesses, List<String> remarks) {}

    /** The starts on the two manifolds at which their cuts cross: a connection in few bytes. */
    public record Guess(Manifold.Side fromSide, double fromPhase, Manifold.Side toSide, double toPhase) {}

    private final Model model;
    private final Meeting meeting;
    private final Manifold from;
    private final Manifold to;
    private final Plane plane;

    /**
     * Prepares the search.
     *
     * @throws IllegalArgumentException with the reason why these orbits can have no such connections
     */
    public Connections(SystemDefinition system, Orbit from, Orbit to, Meeting meeting) {
        model = system.model();
        this.meeting = meeting;
        this.from = manifold(system, from, Manifold.Kind.UNSTABLE);
        this.to = manifold(system, to, Manifold.Kind.STABLE);
        plane = Plane.of(model, this.from, this.to, meeting);
    }

    private Manifold manifold(SystemDefinition system, Orbit orbit, Manifold.Kind kind) {
        String where = kind == Manifold.Kind.UNSTABLE ? "at the departure, " : "at the arrival, ";
        if (model.isForced() || orbit.isSteady()) {
            throw new IllegalArgumentException(
                    "connections are found between periodic orbits of a system that is not forced");
        }
        Manifold manifold;
        try {
            manifold = Manifold.of(system, orbit, kind);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(where + e.getMessage(), e);
        }
        if (!manifold.multiplier().isReal()) {
            throw new IllegalArgumentException(where + "the orbit's multipliers " + Modes.words(manifold.multiplier())
                    + " are complex, so its manifold is no tube");
        }
        if (manifold.isOrbitCutBy(meeting.section())) {
            throw new IllegalArgumentException(
                    where + "the section cuts the orbit itself, so that crossings cannot be counted;"
                            + " take another, or a part of it, as in 'y = 0, x < 0'");
        }
        return manifold;
    }

    /** Whether the orbits are spatial, so that a connection needs a manoeuvre. */
    public boolean areTransfers() {
        return plane.needsAManoeuvre();
    }

    /** The sides of one of the two manifolds that are searched. */
    public List<Manifold.Side> sides(Manifold.Kind kind) {
        Manifold manifold = manifold(kind);
        List<Manifold.Side> given = kind == Manifold.Kind.UNSTABLE ? meeting.fromSides() : meeting.toSides();
        List<Manifold.Side> both = List.of(Manifold.Side.values());
        if (!given.isEmpty() || manifold.multiplier().angle() != 0) {
            return given.isEmpty() ? both : given;
        }
        Stop stop = manifold.timed(meeting.stop(kind)).at(meeting.section(), 1).throughBodies();
        double[] times = both.stream()
                .mapToDouble(side -> manifold.trajectories(side, PROBES, stop).stream()
                        .mapToDouble(one -> one.cuts().isEmpty()
                                ? stop.time()
                                : Math.abs(one.end().time()))
                        .sum())
                .toArray();
        return Math.abs(times[0] - times[1]) <= ConnectionTolerances.SAME_WAY * times[0]
                ? both
                : List.of(both.get(times[0] < times[1] ? 0 : 1));
    }

    /** The unstable manifold of the first orbit, or the stable one of the second. */
    public Manifold manifold(Manifold.Kind kind) {
        return kind == Manifold.Kind.UNSTABLE ? from : to;
    }

    private Tube tube(Manifold.Kind kind, Manifold.Side side) {
        return new Tube(model, manifold(kind), side, meeting.stop(kind));
    }

    /** The unbroken pieces of one manifold's cut, as states. */
    public List<List<State>> cut(Manifold.Kind kind) {
        return sides(kind).stream()
                .flatMap(side -> new Cut(tube(kind, side), plane).pieces().stream())
                .toList();
    }

    public Found find() {
        Set<String> remarks = new LinkedHashSet<>();
        List<Cut> departures = cuts(Manifold.Kind.UNSTABLE, remarks);
        List<Cut> arrivals = cuts(Manifold.Kind.STABLE, remarks);
        List<Map.Entry<Double, Guess>> guesses = new ArrayList<>();
        for (Cut departure : departures) {
            for (Cut arrival : arrivals) {
                Intersections crossings = new Intersections(departure, arrival);
                if (!crossings.isComplete()) {
                    remarks.add("the cuts lie on each other, or are too tangled for all their crossings to be found");
                }
                crossings
                        .found()
                        .forEach(crossing -> guesses.add(Map.entry(
                                crossing.duration(),
                                new Guess(
                                        departure.tube().side(),
                                        crossing.from(),
                                        arrival.tube().side(),
                                        crossing.to()))));
            }
        }
        guesses.sort(Map.Entry.comparingByKey());
        return refined(guesses.stream().map(Map.Entry::getValue).toList(), remarks);
    }

    /** The quickest come first, so that those are kept where there are too many. */
    private Found refined(List<Guess> guesses, Set<String> remarks) {
        Map<Connection, Guess> found = new LinkedHashMap<>();
        int open = 0;
        for (int i = 0; i < guesses.size(); i++) {
            if (found.size() == MOST || i == MOST_REFINED) {
                remarks.add("the cuts cross too often, so only the " + found.size() + " quickest are kept");
                break;
            }
            try {
                Connection one = refine(guesses.get(i));
                if (found.keySet().stream().noneMatch(other -> isSame(one.state(), one.duration(), other))) {
                    found.put(one, guesses.get(i));
                }
            } catch (Shooting.Miss e) {
                open += e.isUnsettled() ? 1 : 0;
            }
        }
        if (open > 0) {
            remarks.add("at " + open + " place" + (open == 1 ? "" : "s")
                    + " the cuts seem to cross but the gaps do not close, as at a collision");
        }
        List<Connection> sorted = found.keySet().stream()
                .sorted(Comparator.comparingDouble(Connection::deltaV).thenComparingDouble(Connection::duration))
                .toList();
        return new Found(
                sorted,
                sorted.stream().map(one -> requireNonNull(found.get(one))).toList(),
                List.copyOf(remarks));
    }

    private List<Cut> cuts(Manifold.Kind kind, Set<String> remarks) {
        List<Cut> cuts = sides(kind).stream()
                .map(side -> new Cut(tube(kind, side), plane))
                .toList();
        double late = cuts.stream().mapToDouble(Cut::late).sum() / cuts.size();
        double unresolved = cuts.stream().mapToDouble(Cut::unresolved).sum() / cuts.size();
        Stop stop = manifold(kind).timed(meeting.stop(kind));
        if (late > 0) {
            remarks.add(String.format(
                    Locale.ROOT,
                    "%.3g%% of the %s manifold has not made crossing %d within the time %.4g",
                    100 * late,
                    kind.label(),
                    stop.crossings(),
                    stop.time()));
        } else if (cuts.stream().allMatch(Cut::isEmpty)) {
            remarks.add("all of the " + kind.label() + " manifold ends before crossing " + stop.crossings());
        }
        if (cuts.stream().anyMatch(Cut::winds)) {
            remarks.add(
                    "the " + kind.label()
                            + " manifold's cut winds or stretches beyond what rounding lets one follow, so there may be slower ones without end");
        }
        if (unresolved > 0) {
            remarks.add(String.format(
                    Locale.ROOT,
                    "%.2g%% of the %s manifold's cut is too tangled for %d trajectories, and is not searched",
                    100 * unresolved,
                    kind.label(),
                    Cut.MOST_TRAJECTORIES));
        }
        return cuts;
    }

    /** The connection that {@link #find} has refined from a guess, again and to the bit. */
    public Connection refine(Guess guess) {
        return Shooting.refined(
                plane,
                tube(Manifold.Kind.UNSTABLE, guess.fromSide()),
                guess.fromPhase(),
                tube(Manifold.Kind.STABLE, guess.toSide()),
                guess.toPhase());
    }

    /** Whether a connection is the one with this state on the section and this time of flight. */
    public boolean isSame(State state, double duration, Connection connection) {
        return plane.isSame(state, duration, connection);
    }

    /**
     * Follows one of this search's connections in the Jacobi constant, round its folds, until it reaches another value,
     * or comes back to its own, or ends.
     *
     * @param fromFamily that of the first orbit, which must be a natural one
     */
    public ConnectionBranch follow(Connection connection, Family fromFamily, Family toFamily, double jacobi) {
        return new Follower(
                        plane,
                        fromFamily,
                        toFamily,
                        new Range(Math.min(jacobi, connection.jacobi()), Math.max(jacobi, connection.jacobi())))
                .follow(from, to, connection);
    }
}
