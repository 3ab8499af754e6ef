package org.matrizant.continuation.orbit;

import java.util.function.Function;
import java.util.function.Predicate;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;

/**
 * The boundary conditions of an orbit: its symmetry, which says how little of it must be integrated to know that it
 * closes.
 */
public sealed interface Closure {
    /** A mirror in whose fixed set the whole orbit lies, or the identity. */
    Reflection plane();

    /** How many arcs make a period. */
    int parts();

    /** Flips the components that are zero at the start. */
    Reflection pinned();

    /** The mirror that maps the orbit onto itself half a period later, or the identity. */
    Reflection twist();

    /** The fraction of the arc that lies before the orbit's state. */
    default double lead() {
        return 0;
    }

    /** What the function for its kind makes of it. */
    <T> T match(Function<Reversible, T> ifReversible, Function<Cyclic, T> ifCyclic);

    /**
     * From the fixed set of one reversor to that of the same (half a period) or of another (a quarter).
     *
     * @param lead above zero when both ends are close passes, and the orbit is given by a slow state between them
     */
    record Reversible(Reflection start, Reflection end, Reflection plane, double lead) implements Closure {
        public Reversible(Reflection start, Reflection end, Reflection plane) {
            this(start, end, plane, 0);
        }

        @Override
        public int parts() {
            return start.equals(end) ? 2 : 4;
        }

        @Override
        public Reflection pinned() {
            return lead == 0 ? start.and(plane) : plane;
        }

        @Override
        public Reflection twist() {
            return start.then(end);
        }

        @Override
        public <T> T match(Function<Reversible, T> ifReversible, Function<Cyclic, T> ifCyclic) {
            return ifReversible.apply(this);
        }
    }

    /**
     * From a state back to itself (a period), or to its image in the mirror {@code twist} (half a period).
     *
     * @param held the component of the start that keeps its value, which fixes the phase
     */
    record Cyclic(Reflection twist, Reflection plane, int held) implements Closure {
        /** Holds the component that changes fastest under {@code flow}. */
        public static Cyclic across(State flow, Reflection twist, Reflection plane) {
            int fastest = 0;
            for (int i = 1; i < flow.dimension(); i++) {
                if (Math.abs(flow.get(i)) > Math.abs(flow.get(fastest))) {
                    fastest = i;
                }
            }
            return new Cyclic(twist, plane, fastest);
        }

        @Override
        public int parts() {
            return twist.equals(Reflection.IDENTITY) ? 1 : 2;
        }

        @Override
        public Reflection pinned() {
            return plane;
        }

        @Override
        public <T> T match(Function<Reversible, T> ifReversible, Function<Cyclic, T> ifCyclic) {
            return ifCyclic.apply(this);
        }
    }

    /** The symmetry that a state shows by its zeros: components below {@code tolerance} count as such. */
    static Closure of(Model model, State state, double tolerance) {
        Predicate<Reflection> fixes =
                reflection -> reflection.flippedPart(state).maxNorm() <= tolerance;
        Reflection plane =
                model.symmetry().mirrors().stream().filter(fixes).reduce(Reflection.IDENTITY, Reflection::and);
        return model.symmetry().reversors().stream()
                .filter(fixes)
                .findFirst()
                .<Closure>map(reversor -> new Reversible(reversor, reversor, plane))
                .orElse(Cyclic.across(model.flow(state), Reflection.IDENTITY, plane));
    }
}
