package org.matrizant.coordinator.work.connection;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.continuation.connection.Connection;
import org.matrizant.continuation.connection.ConnectionBranch;
import org.matrizant.continuation.connection.ConnectionFamily;
import org.matrizant.coordinator.work.structure.Stored;

/**
 * A family of connections, or without a range a single one.
 *
 * @param pair the orbits from which it was first found
 */
public record Found(ConnectionTask.Pair pair, ConnectionFamily family) {
    /** All that a task has stored, with the stretches between its levels joined. */
    public static List<Found> of(Stored<ConnectionTask, ConnectionSearch.Front, ConnectionSearch.Piece> task) {
        IdentityHashMap<Connection, ConnectionTask.Pair> origins = new IdentityHashMap<>();
        List<ConnectionBranch> branches = new ArrayList<>();
        task.parts()
                .forEach(part -> part.items().get().forEach(piece -> {
                    branches.add(piece.branch());
                    piece.branch()
                            .connections()
                            .forEach(one -> origins.put(
                                    one, part.definition().ownPart().pairs().get(piece.pair())));
                }));
        return (task.definition().followed()
                        ? ConnectionFamily.joined(branches).stream()
                        : branches.stream().map(branch -> new ConnectionFamily(branch.connections(), null, null)))
                .map(family -> new Found(
                        requireNonNull(origins.get(family.connections().get(0))), family))
                .toList();
    }

    /** From end to end, with its folds, in words. */
    String course() {
        List<Connection> all = family.connections();
        return " runs from jacobi " + end(all.get(0), family.firstEnding())
                + all.stream()
                        .filter(Connection::fold)
                        .map(fold -> " through a fold at " + Wording.figures(fold.jacobi(), 12))
                        .collect(joining(","))
                + " to " + end(all.get(all.size() - 1), family.lastEnding());
    }

    private static String end(Connection one, @Nullable String ending) {
        return Wording.figures(one.jacobi(), 12) + (ending == null ? "" : " (" + ending + ")");
    }
}
