package org.matrizant.coordinator.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.NamedTask;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.FamilyNames;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.dynamics.model.SystemDefinition;

/** Reads the keys of a campaign that ask for other work than families. */
final class TaskSections {
    private static final int MAX_TASKS = 100_000;

    private final Value.Keys keys;
    private final boolean growing;
    private final List<NamedTask> tasks = new ArrayList<>();
    private long bytes;

    /**
     * Prepares to read.
     *
     * @param growing whether the campaign will have families that it does not name: branches, or those of a search
     */
    TaskSections(Value.Keys keys, boolean growing) {
        this.keys = keys;
        this.growing = growing;
    }

    boolean areAsked() {
        return Section.all().stream().anyMatch(kind -> keys.get(kind.name()).isPresent());
    }

    List<NamedTask> tasks() {
        return tasks;
    }

    /**
     * Those of one system of a sweep.
     *
     * @param known the names of that system's families, without the suffix
     * @param add takes each built-in family that is needed and not among them
     */
    void read(SystemDefinition system, String suffix, Set<String> known, BiConsumer<Value, NamedFamily> add) {
        for (Section<?, ?, ?> kind : Section.all()) {
            keys.get(kind.name())
                    .ifPresent(value -> read(
                            kind,
                            value,
                            system,
                            suffix,
                            name -> families(name, system, known, add).stream()
                                    .map(family -> family + suffix)
                                    .toList()));
        }
    }

    private <D> void read(
            Section<D, ?, ?> kind, Value value, SystemDefinition system, String suffix, Section.FamilyFinder families) {
        kind.read(value, system, families).forEach((name, definition) -> {
            bytes += kind.bytes(definition);
            value.checking(() -> {
                Section.requireRoom(bytes);
                return tasks.add(new NamedTask(
                        kind.name(),
                        name + suffix,
                        new String(kind.definitions().write(definition), UTF_8)));
            });
            if (tasks.size() > MAX_TASKS) {
                throw value.refusal(
                        "a campaign has at most " + MAX_TASKS + " manifolds, connections, tori and trajectories");
            }
        });
    }

    private List<String> families(
            Value value, SystemDefinition system, Set<String> known, BiConsumer<Value, NamedFamily> add) {
        String name = value.name();
        Optional<String> exact = Names.find(name, known);
        if (exact.isPresent()) {
            return List.of(exact.get());
        }
        if (!FamilyNames.meant(name).isEmpty()) {
            List<NamedFamily> builtIn = value.checking(() -> Presets.families(name, system));
            List<String> listed = builtIn.stream()
                    .map(NamedFamily::name)
                    .filter(known::contains)
                    .toList();
            if (!listed.isEmpty()) {
                return listed;
            }
            builtIn.forEach(family -> add.accept(value, family));
            return builtIn.stream().map(NamedFamily::name).toList();
        }
        List<String> pieces =
                known.stream().filter(own -> own.startsWith(name + "-")).toList();
        if (pieces.isEmpty() && !growing) {
            throw value.refusal(FamilyNames.unknown(
                            name,
                            Stream.concat(known.stream().limit(1000), BuiltIn.names().stream())
                                    .distinct()
                                    .toList())
                    + "; it must be built in, or stand under 'families'");
        }
        return pieces.isEmpty() ? List.of(name) : pieces;
    }
}
