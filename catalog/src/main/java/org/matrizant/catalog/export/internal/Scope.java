package org.matrizant.catalog.export.internal;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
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
        boolean narrowed = request.system() != null
                || (systems.size() > 1 && !selection.families().isEmpty());
        if (!selection.campaigns().isEmpty()) {
            systems.keySet()
                    .retainAll(selection.campaigns().stream()
                            .map(name -> Names.find(name, systems.keySet())
                                    .orElseThrow(() -> new NotFound(Names.unknown("campaign", name, systems.keySet()))))
                            .toList());
        }
        if (!narrowed) {
            return new Scope(systems, systems.keySet(), Map.of());
        }
        Set<String> touched = source.families(selection.wholeFamilies(), "", "")
                .filter(request::suits)
                .map(StoredFamily::campaign)
                .collect(Collectors.toCollection(TreeSet::new));
        if (request.system() != null) {
            if (touched.isEmpty()) {
                throw new NotFound(
                        "no such family of that system has been computed here; 'matrizant run' does that. The campaigns are of: "
                                + systems.values().stream()
                                        .map(Wording::system)
                                        .distinct()
                                        .limit(12)
                                        .collect(joining(", ")));
            }
            systems.keySet().retainAll(touched);
        }
        return new Scope(systems, touched, Map.of());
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
