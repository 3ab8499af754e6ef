package org.matrizant.continuation.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.propagation.Propagator;
import org.matrizant.dynamics.propagation.Regularization;
import org.matrizant.dynamics.propagation.Step;
import org.matrizant.dynamics.taylor.Variations;

/** States along an orbit. */
public final class Track {
    /** A state, and the time from the orbit's start. */
    public record Sample(double time, State state) {}

    private Track() {}

    /** So many states at equal times, from the start to the end of the period. */
    public static List<Sample> atEqualTimes(Model model, Orbit orbit, int count) {
        IntToDoubleFunction time = i -> orbit.period() * i / Math.max(1, count - 1);
        Sample[] samples = new Sample[count];
        int[] next = {0, 0};
        follow(model, orbit, step -> {
            int back = step.length() < 0 ? 1 : 0;
            for (;
                    2 * next[back] < count + 1 - 2 * back
                            && time.applyAsDouble(next[back]) <= Math.abs(step.timeAt(step.length()));
                    next[back]++) {
                int i = back == 1 ? count - 1 - next[back] : next[back];
                double t = Math.copySign(time.applyAsDouble(next[back]), step.length());
                samples[i] = new Sample(time.applyAsDouble(i), t == 0 ? orbit.state() : step.stateAt(step.placeOf(t)));
            }
        });
        return Stream.of(samples).filter(Objects::nonNull).toList();
    }

    /** At least so many states, close together where the orbit bends: the points of a smooth drawing. */
    public static List<Sample> toDraw(Model model, Orbit orbit, int least) {
        int[] steps = {0};
        follow(model, orbit, step -> steps[0]++);
        int parts = Math.max(steps[0] > 10 * least ? 1 : 3, least / Math.max(1, steps[0]) + 1);
        List<Sample> samples = new ArrayList<>();
        follow(model, orbit, step -> {
            for (int i = 0; i < parts; i++) {
                double s = step.length() * i / parts;
                if (Math.abs(step.timeAt(s)) <= orbit.period() / 2) {
                    samples.add(new Sample(step.timeAt(s) + (step.length() < 0 ? orbit.period() : 0), step.stateAt(s)));
                }
            }
        });
        samples.sort(Comparator.comparingDouble(Sample::time));
        return samples.stream().filter(sample -> sample.state().isFinite()).toList();
    }

    /** Half a period each way, in which an unstable orbit drifts off by only the root of its multiplier. */
    private static void follow(Model model, Orbit orbit, Consumer<Step> look) {
        Propagator propagator = new Propagator(model, Variations.NONE, Regularization.NEAR_BODIES);
        for (double half : new double[] {0.5, -0.5}) {
            propagator.follow(orbit.state(), half * (1 + 1e-9) * orbit.period(), step -> {
                look.accept(step);
                return true;
            });
        }
    }
}
