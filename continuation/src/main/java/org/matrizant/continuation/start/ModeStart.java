package org.matrizant.continuation.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.tolerance.StartTolerances;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Spectrum;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Equilibria;
import org.matrizant.dynamics.model.Model;

/**
 * An oscillation about an equilibrium.
 *
 * @param name of a libration point; or empty, for the equilibrium near {@code point}
 * @param mode counted from 1, at the highest frequency
 */
public record ModeStart(String name, @Nullable State point, int mode) implements Start {
    public ModeStart(String name, int mode) {
        this(name, null, mode);
    }

    /**
     * The mode, once it is known to give a family.
     *
     * @throws StartException with the reason when it gives none
     */
    public LinearMode in(Model model) {
        State equilibrium = (point == null
                        ? Optional.ofNullable(Equilibria.of(model).get(name))
                        : Equilibria.near(model, point))
                .orElseThrow(() ->
                        failed(point == null ? "this system has no " + name : "no equilibrium lies near " + point));
        List<Complex> exponents =
                Spectrum.eigenvalues(Matrizant.of(model.dimension(), model.jacobian(equilibrium)::getEntry));
        List<LinearMode> modes = LinearMode.at(model, equilibrium);
        if (mode > modes.size()) {
            throw failed("mode " + mode + " does not oscillate: " + label() + " has " + modes.size()
                    + " that do, and the exponents "
                    + exponents.stream()
                            .filter(e -> e.getImaginary() >= 0)
                            .map(ModeStart::text)
                            .collect(Collectors.joining(", ")));
        }
        LinearMode chosen = modes.get(mode - 1);
        List<Long> multiples = exponents.stream()
                .map(exponent -> exponent.divide(chosen.frequency()))
                .filter(ratio -> ratio.subtract(new Complex(0, Math.abs(Math.rint(ratio.getImaginary()))))
                                .norm()
                        < StartTolerances.MODE_RESONANCE)
                .map(ratio -> Math.round(ratio.getImaginary()))
                .collect(Collectors.toCollection(ArrayList::new));
        multiples.remove(Long.valueOf(1));
        if (!multiples.isEmpty()) {
            throw failed("mode " + mode + " is resonant: another frequency of " + label() + " is " + multiples.get(0)
                    + " times its own, so Lyapunov's theorem gives no family. Start from a state and a period");
        }
        if (!model.hasIntegral() && chosen.closure() instanceof Closure.Cyclic) {
            throw StartException.failed(
                    "a mode gives a family only in a system with an integral or a reversing symmetry");
        }
        return chosen;
    }

    private static String text(Complex exponent) {
        double real = Math.abs(exponent.getReal()) < StartTolerances.PRINTED_EXPONENT ? 0 : exponent.getReal();
        return String.format(Locale.ROOT, "%.4g", real)
                + (exponent.getImaginary() == 0
                        ? ""
                        : String.format(Locale.ROOT, " +- %.4gi", exponent.getImaginary()));
    }

    /** A failure whose text has the {@link #label()}. */
    private StartException failed(String why) {
        return StartException.failed(point == null ? name : null, why);
    }

    private String label() {
        return point == null ? name : "the equilibrium near " + point;
    }

    @Override
    public Seed seed(Solver solver) {
        return in(solver.model()).seed(solver);
    }

    @Override
    public Optional<Ending> behind() {
        return Optional.of(
                point == null
                        ? Ending.about(Ending.Reason.EQUILIBRIUM, name, name)
                        : Ending.of(Ending.Reason.EQUILIBRIUM, "near " + point));
    }
}
