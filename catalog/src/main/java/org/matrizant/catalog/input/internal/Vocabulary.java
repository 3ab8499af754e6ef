package org.matrizant.catalog.input.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.model.RotatingFrame;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * The names that a system gives to columns.
 *
 * @param own whether the user has chosen them, so that they go before the usual ones
 * @param mechanical whether the state is positions and their velocities
 */
record Vocabulary(List<String> variables, List<String> parameters, boolean own, boolean mechanical) {
    private static final List<String> SPACE = RotatingFrame.variables(RotatingFrame.SPACE);

    /** With no system, that of the restricted problem. */
    static Vocabulary of(@Nullable SystemDefinition system) {
        if (system == null || system instanceof SystemDefinition.Restricted) {
            return new Vocabulary(system == null ? SPACE : system.variables(), List.of("mu", "q1", "q2"), false, true);
        }
        return new Vocabulary(
                system.variables(),
                List.copyOf(system.parameters().keySet()),
                !(system instanceof SystemDefinition.Hill),
                !(system instanceof SystemDefinition.Ode));
    }

    /** A system in the plane knows z too, so that a row off the plane is not flattened. */
    boolean has(String name) {
        return variables.contains(name) || parameters.contains(name) || (mechanical && SPACE.contains(name));
    }

    boolean isPosition(String name) {
        return mechanical && RotatingFrame.SPACE.contains(name);
    }

    boolean isVelocity(String name) {
        return mechanical && SPACE.contains(name) && !isPosition(name);
    }

    /** The variables that a list of so many numbers stands for, or none. */
    List<String> state(int count) {
        if (count == variables.size()) {
            return variables;
        }
        return !mechanical || (count != 4 && count != 6)
                ? List.of()
                : RotatingFrame.variables(RotatingFrame.SPACE.subList(0, count / 2));
    }
}
