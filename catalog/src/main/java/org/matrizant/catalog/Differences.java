package org.matrizant.catalog;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.internal.Json;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Limits;

/** What a campaign may not change under its name: anything but more families and wider limits. */
final class Differences {
    private static final int SHOWN = 20;

    private final List<String> found = new ArrayList<>();

    private Differences() {}

    /** Refuses {@code next}, with the differences, unless it only extends {@code stored}. */
    static void requireExtension(Campaign stored, Campaign next, List<NamedTask> withdrawn) {
        Differences differences = new Differences();
        differences.compare(stored, next);
        Set<NamedTask> tasks =
                Stream.concat(next.tasks().stream(), withdrawn.stream()).collect(Collectors.toSet());
        stored.tasks().stream()
                .filter(task -> !tasks.contains(task))
                .forEach(
                        task -> differences.found.add(
                                task.kind() + " " + Names.quote(task.name())
                                        + " has results, so it cannot be changed or left out; add the new one under another name,"
                                        + " or first remove this one alone, with the option that 'matrizant remove --help' gives for it"));
        List<String> found = differences.found;
        if (!found.isEmpty()) {
            throw new Conflict(
                    "the catalog holds another campaign named " + Names.quote(stored.name()) + ":\n"
                            + found.stream()
                                    .limit(SHOWN)
                                    .map(line -> "  " + line + "\n")
                                    .collect(joining())
                            + (found.size() > SHOWN ? "  and " + (found.size() - SHOWN) + " more\n" : "")
                            + "A campaign may add families and widen their limits. For other changes, give it a new name or another catalog.");
        }
    }

    private void compare(Campaign stored, Campaign next) {
        compare("system", Json.tree(stored.system()), Json.tree(next.system()));
        Map<String, Family> families =
                next.families().stream().collect(Collectors.toMap(NamedFamily::name, NamedFamily::family));
        for (NamedFamily old : stored.families()) {
            String where = "family " + Names.quote(old.name());
            Family family = families.get(old.name());
            if (family == null) {
                found.add(where + " is left out");
                continue;
            }
            compare(where + ":", settings(old.family()), settings(family));
            compare(where + ": until ", old.family().reach(), family.reach());
        }
        compare(stored.branches(), next.branches());
    }

    private void compare(Branching old, Branching next) {
        if (next.depth() < old.depth() || (old.depth() > 0 && !next.multiples().containsAll(old.multiples()))) {
            found.add("branches narrows from depth " + old.depth() + " and multiples " + old.multiples() + " to "
                    + next.depth() + " and " + next.multiples());
        }
        if (old.until() != null && next.until() != null) {
            compare("branches: until ", old.until(), next.until());
        } else if (old.depth() > 0 && !Objects.equals(old.until(), next.until())) {
            found.add("branches: until is " + (next.until() == null ? "left out" : "new"));
        }
    }

    private static JsonNode settings(Family family) {
        ObjectNode settings = ((ObjectNode) Json.tree(family)).remove(List.of("system", "limits"));
        // A curve of bifurcations holds its parent's limits too, which may be widened.
        for (JsonNode holder :
                List.of(settings.path("start"), settings.path("start").path("parent"))) {
            if (holder instanceof ObjectNode node) {
                node.remove("limits");
            }
        }
        return settings;
    }

    private void compare(String where, Limits old, Limits next) {
        if (next.orbits() < old.orbits()) {
            found.add(where + "orbits narrows from " + old.orbits() + " to " + next.orbits());
        }
        if (next.collisions() != old.collisions()) {
            found.add(where + "collisions was " + old.collisions() + ", is now " + next.collisions());
        }
        for (Quantity quantity : Quantity.values()) {
            if (!next.range(quantity).contains(old.range(quantity))) {
                found.add(where + quantity.label() + " narrows from " + old.written(quantity) + " to "
                        + next.written(quantity));
            }
        }
    }

    private void compare(String where, JsonNode old, JsonNode next) {
        if (old.isObject() && next.isObject() && old.path("type").equals(next.path("type"))) {
            Set<String> keys = new LinkedHashSet<>();
            old.fieldNames().forEachRemaining(keys::add);
            next.fieldNames().forEachRemaining(keys::add);
            keys.forEach(key -> compare(where + " " + key, old.path(key), next.path(key)));
        } else if (!old.equals(next)) {
            found.add(where + " was " + shown(old) + ", is now " + shown(next));
        }
    }

    private static String shown(JsonNode value) {
        if (value.isObject()) {
            ((ObjectNode) value).remove("type");
        }
        return value.isNull() || value.isMissingNode()
                ? "not given"
                : value.toString().replace("\"", "");
    }
}
