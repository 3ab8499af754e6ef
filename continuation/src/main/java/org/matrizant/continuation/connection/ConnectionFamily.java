package org.matrizant.continuation.connection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.tolerance.ConnectionTolerances;

/**
 * A family of connections along the Jacobi constant.
 *
 * @param connections in their order along it
 * @param firstEnding why it cannot be followed beyond its first; null at a bound of the Jacobi constant, and in a loop
 * @param lastEnding likewise beyond its last
 */
public record ConnectionFamily(
        List<Connection> connections,
        @Nullable String firstEnding,
        @Nullable String lastEnding) {
    public ConnectionFamily {
        connections = List.copyOf(connections);
    }

    /** Joins the branches of neighbouring ranges where they share a connection. Each family starts at its lower end. */
    public static List<ConnectionFamily> joined(List<ConnectionBranch> branches) {
        List<ConnectionFamily> left = branches.stream()
                .map(branch -> new ConnectionFamily(branch.connections(), null, branch.ending()))
                .collect(Collectors.toCollection(ArrayList::new));
        List<ConnectionFamily> families = new ArrayList<>();
        while (!left.isEmpty()) {
            ConnectionFamily family =
                    left.remove(0).continued(left).reversed().continued(left).reversed();
            families.add(family.first().jacobi() <= family.last().jacobi() ? family : family.reversed());
        }
        return families;
    }

    /** Takes from the list each that goes on from its last connection. */
    private ConnectionFamily continued(List<ConnectionFamily> others) {
        ConnectionFamily family = this;
        for (int i = 0; i < others.size(); i++) {
            ConnectionFamily next = others.get(i);
            boolean ahead = isSame(family.last(), next.first());
            if (ahead || isSame(family.last(), next.last())) {
                next = ahead ? next : next.reversed();
                // The end that the two share is an end no more, but a piece of one connection keeps its reason.
                family = new ConnectionFamily(
                        Stream.concat(
                                        family.connections.stream(),
                                        next.connections.stream().skip(1))
                                .toList(),
                        family.firstEnding,
                        next.connections.size() == 1 && next.lastEnding == null ? next.firstEnding : next.lastEnding);
                others.remove(i);
                i = -1;
            }
        }
        return family;
    }

    private static boolean isSame(Connection a, Connection b) {
        return Math.abs(a.jacobi() - b.jacobi()) <= ConnectionTolerances.SAME_JACOBI * Math.max(1, Math.abs(a.jacobi()))
                && Math.abs(a.duration() - b.duration())
                        <= ConnectionTolerances.SAME_TIME * a.departure().period()
                && a.state().minus(b.state()).norm()
                        <= ConnectionTolerances.SAME_CROSSING * a.state().norm();
    }

    private Connection first() {
        return connections.get(0);
    }

    private Connection last() {
        return connections.get(connections.size() - 1);
    }

    private ConnectionFamily reversed() {
        List<Connection> reversed = new ArrayList<>(connections);
        Collections.reverse(reversed);
        return new ConnectionFamily(reversed, lastEnding, firstEnding);
    }
}
