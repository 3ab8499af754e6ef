package org.matrizant.dynamics.model;

import java.util.List;
import org.matrizant.dynamics.Reflection;

/**
 * The reflections that map a system's orbits onto orbits.
 *
 * @param reversors those that reverse time: f(Rx) = −R f(x). Each flips half of the components.
 * @param mirrors those that keep it: f(Sx) = S f(x)
 */
public record Symmetry(List<Reflection> reversors, List<Reflection> mirrors) {
    public static final Symmetry NONE = new Symmetry(List.of(), List.of());

    public Symmetry {
        reversors = List.copyOf(reversors);
        mirrors = List.copyOf(mirrors);
    }
}
