package org.matrizant.catalog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * What a user asked to have computed.
 *
 * @param tasks its work of other kinds than families
 */
public record Campaign(
        String name, SystemDefinition system, List<NamedFamily> families, Branching branches, List<NamedTask> tasks) {
    public Campaign(String name, SystemDefinition system, List<NamedFamily> families, Branching branches) {
        this(name, system, families, branches, List.of());
    }

    public Campaign(String name, SystemDefinition system, List<NamedFamily> families) {
        this(name, system, families, Branching.NONE);
    }

    public Campaign {
        families = List.copyOf(families);
        tasks = tasks == null ? List.of() : List.copyOf(tasks); // format 1 has none
    }

    /** This campaign with those of {@code more} whose names it lacks. */
    public Campaign adding(List<NamedFamily> more) {
        Map<String, NamedFamily> all = new LinkedHashMap<>();
        Stream.concat(families.stream(), more.stream()).forEach(family -> all.putIfAbsent(family.name(), family));
        return new Campaign(name, system, List.copyOf(all.values()), branches, tasks);
    }
}
