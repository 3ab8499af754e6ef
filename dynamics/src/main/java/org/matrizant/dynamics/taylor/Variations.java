package org.matrizant.dynamics.taylor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.expression.Expression;

/**
 * The derivatives that a kernel carries beside the state.
 *
 * @param matrizant whether it carries those by the initial state
 * @param parameter a parameter by which it carries them too
 * @param plane a mirror in whose fixed set the orbits lie, so that the kernel can leave out all terms that vanish there
 */
public record Variations(boolean matrizant, @Nullable String parameter, Reflection plane) {
    public static final Variations NONE = new Variations(false, null);
    public static final Variations MATRIZANT = new Variations(true, null);

    public Variations {
        if (parameter != null && !matrizant) {
            throw new IllegalArgumentException("the derivative by a parameter comes with the matrizant");
        }
    }

    public Variations(boolean matrizant, @Nullable String parameter) {
        this(matrizant, parameter, Reflection.IDENTITY);
    }

    public Variations within(Reflection mirror) {
        return new Variations(matrizant, parameter, mirror);
    }

    /** An expression as it is in the plane. */
    Expression restricted(Expression expression, List<String> variables) {
        return plane.mask() == 0
                ? expression
                : expression.substitute(Arrays.stream(plane.flipped(variables.size()))
                        .boxed()
                        .collect(Collectors.toMap(variables::get, i -> Expression.ZERO)));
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
