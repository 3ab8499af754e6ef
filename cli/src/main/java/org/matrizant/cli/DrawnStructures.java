package org.matrizant.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.internal.Origin;
import org.matrizant.catalog.internal.TaskStore;
import org.matrizant.coordinator.drawing.Picked;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.coordinator.work.structure.Structure;
import picocli.CommandLine.Option;

/** Names the manifolds, connections, tori and trajectories of a plot. Unlike a table, one figure can hold several, of any kinds. */
final class DrawnStructures {
    /** How trajectories are drawn, unless the user says otherwise. */
    static final Structure.Preferences OF_TRAJECTORIES = new Structure.Preferences(Origin.SECONDARY, null, Units.KM);

    private static final int MOST = 12;

    @Option(
            names = "--manifold",
            paramLabel = "NAME",
            description = "The manifold of this name in a campaign's 'manifolds', in place of orbits; may be repeated.")
    List<String> manifolds = new ArrayList<>();

    @Option(names = "--connection", paramLabel = "NAME", description = "Likewise of its 'connections'.")
    List<String> connections = new ArrayList<>();

    @Option(names = "--torus", paramLabel = "NAME", description = "Likewise of its 'tori'.")
    List<String> tori = new ArrayList<>();

    @Option(
            names = "--trajectory",
            paramLabel = "NAME",
            description = "Likewise of its 'trajectories', each over its three-body orbit.")
    List<String> trajectories = new ArrayList<>();

    private boolean whole = true;

    boolean areGiven() {
        return !(manifolds.isEmpty() && connections.isEmpty() && tori.isEmpty() && trajectories.isEmpty());
    }

    /** A request with what has been given, and else what is usual for these. */
    Request usual(Request request, Structure.Preferences given) {
        return trajectories.isEmpty() ? request : given.applyTo(request, OF_TRAJECTORIES);
    }

    /** Whether all that {@link #find} has come upon are done. */
    boolean areWhole() {
        return whole;
    }

    /** Those that have begun. It tells of each that is not done. */
    List<Picked> find(Catalog catalog, Request request, Streams streams) {
        Map<List<String>, Picked> found = new LinkedHashMap<>();
        for (var kind : List.of(
                Map.entry("manifold", manifolds),
                Map.entry("connection", connections),
                Map.entry("torus", tori),
                Map.entry("trajectory", trajectories))) {
            for (String name : kind.getValue()) {
                List<Picked> named = Picked.named(Structure.called(kind.getKey()), catalog, name, request);
                if (named.stream().allMatch(DrawnStructures::isRefused)) {
                    Stored<?, ?, ?> task = named.get(0).task();
                    throw new BadInput(
                            task.words() + " is refused: " + task.failure().orElse(""));
                }
                named.forEach(one -> found.put(
                        List.of(kind.getKey(), one.task().campaign(), one.task().name()), one));
            }
        }
        if (found.size() > MOST) {
            throw new BadInput("a plot has at most " + MOST
                    + " names of manifolds, connections, tori and trajectories, and " + found.size()
                    + " have these names; name the campaign, or one of a sweep as 'matrizant structures' lists it");
        }
        for (Picked one : found.values()) {
            Stored<?, ?, ?> task = one.task();
            if (task.state() != TaskStore.State.DONE) {
                whole = false;
                streams.err()
                        .println(task.name() + ": not whole, since it is "
                                + task.state().label()
                                + task.failure().map(reason -> ": " + reason).orElse(""));
            }
        }
        return found.values().stream().filter(one -> !isRefused(one)).toList();
    }

    private static boolean isRefused(Picked one) {
        return one.task().state() == TaskStore.State.REFUSED;
    }
}
