package org.matrizant.dynamics.taylor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives that a kernel carries beside the state.
 *
 * @param matrizant whether it carries those by the initial state
 * @param parameter a parameter by which it carries them too
 */
public record Variations(boolean matrizant, @Nullable String parameter) {
    public static final Variations NONE = new Variations(false, null);
    public static final Variations MATRIZANT = new Variations(true, null);

    public Variations {
        if (parameter != null && !matrizant) {
            throw new IllegalArgumentException("the derivative by a parameter comes with the matrizant");
        }
    }

    public static Variations withParameter(String parameter) {
        return new Variations(true, parameter);
    }

    /** What each column is a derivative by. */
    List<String> symbols(Equations equations) {
        List<String> symbols = new ArrayList<>(matrizant ? equations.variables() : List.of());
        if (parameter != null) {
            if (!equations.parameters().contains(parameter)) {
                throw new IllegalArgumentException("the model has no parameter '" + parameter + "'");
            }
            symbols.add(parameter);
        }
        return symbols;
    }
}
