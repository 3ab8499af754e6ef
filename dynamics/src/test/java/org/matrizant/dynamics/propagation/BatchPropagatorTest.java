package org.matrizant.dynamics.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.RestrictedProblem;
import org.matrizant.dynamics.taylor.Equations;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Variations;

class BatchPropagatorTest {
    private static final Model WRITTEN =
            Model.of(Equations.parse(List.of("x", "v"), List.of("a"), "v", "-sin(x) - a*v*(1 + x^2)^0.3"), 0.1);

    private static void assertSameBits(Model model, Variations variations, List<State> starts, double time) {
        Propagator single = new Propagator(model, variations, Precision.FULL, Lanes.SCALAR, Regularization.NONE);

        Propagator plain = new Propagator(model, Variations.NONE, Regularization.NONE);
        for (Lanes lanes : Lanes.values()) {
            assertThat(new BatchPropagator(model, Variations.NONE, Precision.FULL, lanes).statesAfter(starts, time))
                    .isEqualTo(starts.stream()
                            .map(start -> Optional.of(plain.stateAfter(start, time)))
                            .toList());
            assertThat(new BatchPropagator(model, variations, Precision.FULL, lanes).propagate(starts, time))
                    .isEqualTo(starts.stream()
                            .map(start -> Optional.of(single.propagate(start, time)))
                            .toList());
        }
    }

    @Property(seed = "11", tries = 10)
    void eachLaneHasTheBitsOfTheSingleKernel(@ForAll @IntRange(min = 1, max = 21) int count, @ForAll long seed) {
        Random random = new Random(seed);

        assertSameBits(
                RestrictedProblem.spatial(0.3),
                Variations.MATRIZANT,
                Stream.generate(() -> State.of(6, i -> random.nextDouble()))
                        .limit(count)
                        .toList(),
                2);
        assertSameBits(
                WRITTEN,
                Variations.withParameter("a"),
                Stream.generate(() -> State.of(2, i -> 3 * random.nextDouble()))
                        .limit(count)
                        .toList(),
                -4);
    }

    @Test
    void aHigherOrderKeepsTheToleranceInFewerSteps() {
        Model kepler = Model.of(Equations.parse(
                List.of("x", "y", "u", "v"), List.of(), "u", "v", "-x*(x^2 + y^2)^-1.5", "-y*(x^2 + y^2)^-1.5"));
        State periapsis = State.of(0.25, 0, 0, Math.sqrt(7)); // a = 1, e = 0.75
        List<Long> steps = Stream.of(Precision.FULL, new Precision(1e-16, 1000, 24))
                .map(precision -> {
                    BatchPropagator batch = new BatchPropagator(kepler, Variations.NONE, precision, Lanes.VECTOR);
                    State end = batch.statesAfter(List.of(periapsis), 2 * Math.PI)
                            .get(0)
                            .orElseThrow();
                    assertThat(end.minus(periapsis).norm()).isLessThan(1e-12);
                    return batch.steps();
                })
                .toList();

        assertThat(steps.get(1)).isLessThan(steps.get(0) * 4 / 5);
    }

    @Test
    void aSingularOrbitLeavesTheOthersAlone() {
        Model model = RestrictedProblem.planar(0.25);
        State good = State.of(0.3, 0.5, 0.1, 0.2);

        List<Optional<Arc>> arcs = new BatchPropagator(model, Variations.MATRIZANT, Precision.FULL, Lanes.VECTOR)
                .propagate(List.of(State.of(-0.25, 0, 0, 0), good), 1);

        assertThat(arcs)
                .containsExactly(
                        Optional.empty(),
                        Optional.of(
                                new Propagator(model, Variations.MATRIZANT, Regularization.NONE).propagate(good, 1)));
    }
}
