package org.matrizant.continuation.internal.manifold;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.hipparchus.complex.Complex;
import org.matrizant.continuation.internal.Multipliers;
import org.matrizant.continuation.internal.steady.Eigenvalues;
import org.matrizant.continuation.internal.tolerance.ManifoldTolerances;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.dynamics.model.Model;

/** Picks among an orbit's multipliers, or says why it has none of a sort. */
public final class Modes {
    private Modes() {}

    /** Those that are not trivial. An equilibrium has exp(eigenvalue), with the imaginary part as the angle. */
    public static List<Multiplier> of(Model model, Orbit orbit) {
        if (!orbit.isSteady()) {
            return Multipliers.nontrivial(model, orbit);
        }
        Eigenvalues eigenvalues = Eigenvalues.of(orbit.monodromy());
        return eigenvalues.values().stream()
                .map(value -> new Multiplier(value.getReal(), value.getImaginary(), eigenvalues.noise()))
                .toList();
    }

    /**
     * One off the unit circle. Two conjugates count once.
     *
     * @param mode its place, from 1 for the farthest off
     */
    public static Multiplier hyperbolic(Orbit orbit, List<Multiplier> all, boolean unstable, int mode) {
        double sign = unstable ? 1 : -1;
        List<Multiplier> found = all.stream()
                .filter(one -> one.angle() >= 0 && Double.isFinite(one.logModulus()))
                .filter(one -> sign * one.logModulus() > (orbit.isSteady() ? 0 : ManifoldTolerances.LEAST_EXPONENT))
                .filter(one -> !(sign * one.logModulus() <= one.error()))
                .sorted(Comparator.comparingDouble(one -> -sign * one.logModulus()))
                .toList();
        String sort = unstable ? "unstable" : "stable";
        String place = orbit.isSteady()
                ? "has a " + (unstable ? "positive" : "negative") + " real part"
                : "lies " + (unstable ? "outside" : "inside") + " the unit circle";
        return pick(orbit, all, found, mode, sort + " direction", place);
    }

    /** One of those that were found. */
    public static Multiplier pick(
            Orbit orbit, List<Multiplier> all, List<Multiplier> found, int mode, String sort, String place) {
        if (mode >= 1 && mode <= found.size()) {
            return found.get(mode - 1);
        }
        String owner = orbit.isSteady() ? "the equilibrium" : "the orbit";
        if (!found.isEmpty()) {
            throw new IllegalArgumentException(owner + " has " + found.size() + " " + sort
                    + (found.size() > 1 ? "s" : "") + ", so there is no mode " + mode);
        }
        throw new IllegalArgumentException(owner + " has no " + sort + ": none of its "
                + (orbit.isSteady() ? "eigenvalues " : "multipliers ") + place + " ("
                + all.stream()
                        .filter(one -> one.angle() >= 0)
                        .map(one -> orbit.isSteady() ? words(new Complex(one.logModulus(), one.angle())) : words(one))
                        .collect(joining(", "))
                + ")");
    }

    /** With its conjugate. */
    public static String words(Multiplier multiplier) {
        return words(multiplier.value());
    }

    private static String words(Complex value) {
        return value.getImaginary() == 0
                ? String.format(Locale.ROOT, "%.6g", value.getReal())
                : String.format(Locale.ROOT, "%.4g +- %.4gi", value.getReal(), Math.abs(value.getImaginary()));
    }
}
