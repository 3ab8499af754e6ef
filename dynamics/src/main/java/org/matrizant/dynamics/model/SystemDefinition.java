package org.matrizant.dynamics.model;

import java.util.List;
import java.util.Map;

/** A system as plain data: what a campaign says, a catalog stores and a message carries. */
public sealed interface SystemDefinition {
    Model model();

    /** The names of the state's components. */
    List<String> variables();

    /** The names of the model's bodies. */
    List<String> bodyNames();

    /** Each parameter by name, in the model's order. */
    Map<String, Double> parameters();

    /** The {@link RestrictedProblem}. */
    record Restricted(double mu, boolean planar) implements SystemDefinition {
        @Override
        public Model model() {
            return planar ? RestrictedProblem.planar(mu) : RestrictedProblem.spatial(mu);
        }

        @Override
        public List<String> variables() {
            return planar ? List.of("x", "y", "vx", "vy") : List.of("x", "y", "z", "vx", "vy", "vz");
        }

        @Override
        public List<String> bodyNames() {
            return List.of("primary", "secondary");
        }

        @Override
        public Map<String, Double> parameters() {
            return Map.of("mu", mu);
        }
    }
}
