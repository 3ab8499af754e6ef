package org.matrizant.continuation.start;

import java.util.List;
import java.util.Optional;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;

/** A family of the restricted problem by its name. Each is a recipe for any mass ratio, never a stored orbit. */
public record BuiltIn(String name) implements Start {
    public BuiltIn {
        if (Atlas.recipe(name).isEmpty()) {
            throw new IllegalArgumentException("there is no built-in family '" + name + "'");
        }
    }

    /** The names that {@code all} stands for: the families of NASA/JPL's catalog. */
    public static List<String> names() {
        return Atlas.names();
    }

    /** The families that a name stands for: itself, the pieces of a resonance, or all. Empty for an unknown name. */
    public static List<BuiltIn> named(String name) {
        if (name.equals("all")) {
            return names().stream().flatMap(each -> named(each).stream()).toList();
        }
        return Atlas.recipe(name).isPresent()
                ? List.of(new BuiltIn(name))
                : Resonance.pieces(name).stream().map(BuiltIn::new).toList();
    }

    /** The name without the suffix that tells the pieces of a resonance apart. */
    public String stem() {
        return name.replaceFirst("-[a-z]$", "");
    }

    /** How the family is found. */
    public String description() {
        return recipe().description();
    }

    /** Whether its orbits leave the plane of the bodies. */
    public boolean spatial() {
        return recipe().spatial();
    }

    @Override
    public Seed seed(Solver solver) {
        Seed seed = recipe().seed().apply(solver);
        return mirror().map(mirror ->
                        new Seed(solver.revive(mirror.apply(seed.member().orbit())), seed.step(), null))
                .orElse(seed);
    }

    @Override
    public Optional<Ending> behind() {
        return Optional.ofNullable(recipe().behind())
                .map(ending -> mirror().map(mirror -> mirror.apply(ending)).orElse(ending));
    }

    @Override
    public Range periods() {
        return recipe().periods();
    }

    @Override
    public Optional<Mirror> mirror() {
        return Atlas.mirror(name);
    }

    private Recipe recipe() {
        return Atlas.recipe(name).orElseThrow();
    }
}
