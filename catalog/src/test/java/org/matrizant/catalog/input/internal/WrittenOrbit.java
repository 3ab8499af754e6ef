package org.matrizant.catalog.input.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.Scale;

/**
 * An exact orbit as some author might print it, with nothing to say in which convention. The conversions are written out
 * here from their definitions, apart from those that the readers have.
 */
record WrittenOrbit(NamedSystem system, State state, double period, int digits, String text) {
    private static final List<String> NAMES = List.of("x", "y", "z", "vx", "vy", "vz");

    static WrittenOrbit of(NamedSystem system, State state, double period, Random random) {
        double mu = system.mu();
        int digits = random.nextBoolean() ? 4 + random.nextInt(3) : 4 + random.nextInt(13);
        double[] s = state.toArray();
        s[0] -= random.nextInt(3) == 0 ? 1 - mu : 0;
        if (random.nextInt(3) == 0) {
            IntStream.of(0, 1, 3, 4).forEach(i -> s[i] = -s[i]);
        }
        if (random.nextInt(4) == 0) {
            s[3] -= s[1];
            s[4] += s[0];
        }
        Scale scale = system.scale();
        boolean km = random.nextInt(4) == 0;
        boolean fixed = !km && random.nextBoolean();
        Map<String, Double> columns = new LinkedHashMap<>();
        boolean zeros = random.nextBoolean();
        for (int i = 0; i < 6; i++) {
            if (zeros || s[i] != 0 || i == 0 || i == 4) {
                columns.put(NAMES.get(i), s[i] * (!km ? 1 : i < 3 ? scale.length() : scale.speed()));
            }
        }
        if (random.nextInt(6) > 0) {
            columns.put(
                    "T", period / (random.nextInt(4) == 0 ? 2 : 1) * (km || random.nextInt(4) == 0 ? scale.days() : 1));
        }
        // Hénon's form: a place on the axis and the Jacobi constant, with no velocity.
        boolean speedless = !km && s[1] == 0 && s[3] == 0 && s[5] == 0 && random.nextInt(8) == 0;
        if (speedless) {
            columns.keySet().removeIf(name -> name.startsWith("v"));
        }
        if (speedless || random.nextInt(3) == 0) {
            columns.put("C", system.definition().model().jacobi(state) + (random.nextInt(4) == 0 ? mu * (1 - mu) : 0));
        }
        String row = columns.values().stream()
                .map(BigDecimal::new)
                .map(exact ->
                        fixed ? exact.setScale(digits, RoundingMode.HALF_EVEN) : exact.round(new MathContext(digits)))
                .map(BigDecimal::toString)
                .collect(Collectors.joining(","));
        return new WrittenOrbit(system, state, period, digits, String.join(",", columns.keySet()) + "\n" + row + "\n");
    }

    RowOutcome corrected() {
        OrbitTable table = OrbitTable.read("t.csv", text, system.definition(), TableOptions.NONE);
        return TableCorrector.correct(table.rows(), TableOptions.NONE, null).get(0);
    }

    /** Whether an orbit is this one, as far as the digits can say: a member of its family that is right beside it. */
    boolean is(RowOutcome.Found found) {
        Model model = system.definition().model();
        double rounding = Math.pow(10, 1 - digits) * Math.max(1, state.maxNorm());
        State units = Metric.units(model, state);
        // Rounding a position near a small body moves it far, against the distance from that body.
        double near = 1e-4 + 3 * rounding / Math.min(1, units.get(0));
        // With no velocity, a nearly circular orbit may be read from its other side.
        boolean same = Math.abs(found.orbit().period() / period - 1) < 1e-5
                && Math.abs(found.orbit().jacobi() - model.jacobi(state)) < 1e-5
                && found.match().estimate().speedFromJacobi();
        return same
                || (found.match().nearest().minus(state).over(units).maxNorm() < Math.min(0.2, near)
                        && Math.abs(found.orbit().period() / period - 1) < Math.min(0.02, 10 * near));
    }

    @Override
    public String toString() {
        return system.label() + ", T = " + period + ", " + state + "\n" + text;
    }
}
