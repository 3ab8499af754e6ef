package org.matrizant.catalog.export.internal;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.matrizant.catalog.NotFound;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * The campaigns that a request is about.
 *
 * @param systems those that give its columns, by name
 * @param touched those of them that have a family which it names
 * @param leftOut with the reason, those that it names and that cannot answer it
 */
record Scope(Map<String, SystemDefinition> systems, Set<String> touched, Map<String, String> leftOut) {
    /**
     * Looks up the request's names.
     *
     * @throws NotFound when one selects nothing
     */
    static Scope of(Source source, Request request) {
        Selection selection = request.selection();
        Map<String, SystemDefinition> systems = new LinkedHashMap<>(source.systems());
        if (!selection.campaigns().isEmpty()) {
            systems.keySet()
                    .retainAll(selection.campaigns().stream()
                            .map(name -> Names.find(name, systems.keySet())
                                    .orElseThrow(() -> new NotFound(Names.unknown("campaign", name, systems.keySet()))))
                            .toList());
        }
        // The system comes first, since what a family's name stands for depends on the campaigns that it is looked for
        // in.
        if (request.system() != null) {
            systems.keySet().retainAll(having(source, request, selection.campaigns(), List.of(), systems));
        }
        boolean named = !selection.families().isEmpty() && (systems.size() > 1 || request.system() != null);
        List<String> among = request.system() == null ? selection.campaigns() : List.copyOf(systems.keySet());
        return new Scope(
                systems,
                named ? having(source, request, among, selection.families(), systems) : systems.keySet(),
                Map.of());
    }

    /** Those of some campaigns that have such a family of the request's system. */
    private static Set<String> having(
            Source source,
            Request request,
            List<String> campaigns,
            List<String> families,
            Map<String, SystemDefinition> systems) {
        Set<String> found = source.families(new Selection(campaigns, families, Set.of(), Map.of()), "", "")
                .filter(request::suits)
                .map(StoredFamily::campaign)
                .collect(Collectors.toCollection(TreeSet::new));
        if (found.isEmpty()) {
            throw new NotFound(
                    "no such family of that system has been computed here; 'matrizant run' does that. The campaigns are of: "
                            + systems.values().stream()
                                    .map(Wording::system)
                                    .distinct()
                                    .limit(12)
                                    .collect(joining(", ")));
        }
        return found;
    }

    /**
     * Without the campaigns that have an obstacle.
     *
     * @throws BadInput when that leaves none of those that the request names
     */
    Scope without(Function<SystemDefinition, Optional<String>> obstacle) {
        Map<String, SystemDefinition> kept = new LinkedHashMap<>();
        Map<String, String> reasons = new LinkedHashMap<>(leftOut);
        systems.forEach((name, system) -> obstacle.apply(system)
                .ifPresentOrElse(reason -> reasons.put(name, reason), () -> kept.put(name, system)));
        reasons.keySet().removeIf(name -> !touched.contains(name) && !leftOut.containsKey(name));
        Set<String> left = touched.stream().filter(kept::containsKey).collect(Collectors.toCollection(TreeSet::new));
        if (left.isEmpty() && !reasons.isEmpty()) {
            throw new BadInput(reasons.values().iterator().next());
        }
        return new Scope(kept, left, reasons);
    }
}
