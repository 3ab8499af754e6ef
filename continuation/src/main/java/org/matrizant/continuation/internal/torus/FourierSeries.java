package org.matrizant.continuation.internal.torus;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.matrizant.dynamics.State;

/** The trigonometric polynomial through vectors at the angles 2πj/N, for an odd N. */
public final class FourierSeries {
    private final State mean;

    /** Of each harmonic from 1, at its number less 1. */
    private final double[][] cosines;

    private final double[][] sines;

    public FourierSeries(List<State> nodes) {
        int count = nodes.size();
        mean = mean(nodes);
        cosines = new double[count / 2][mean.dimension()];
        sines = new double[count / 2][mean.dimension()];
        List<SinCos> turns = IntStream.range(0, count)
                .mapToObj(j -> FastMath.sinCos(angle(j, count)))
                .toList();
        for (int j = 0; j < count; j++) {
            double[] offset = nodes.get(j).minus(mean).times(2.0 / count).toArray();
            for (int k = 0; k < cosines.length; k++) {
                SinCos turn = turns.get((k + 1) * j % count);
                for (int i = 0; i < offset.length; i++) {
                    cosines[k][i] += turn.cos() * offset[i];
                    sines[k][i] += turn.sin() * offset[i];
                }
            }
        }
    }

    static State mean(List<State> nodes) {
        State first = nodes.get(0);
        return first.plus(
                1.0 / nodes.size(),
                nodes.stream()
                        .map(node -> node.minus(first))
                        .reduce(State::plus)
                        .orElseThrow());
    }

    /** That of a node. */
    public static double angle(int node, int count) {
        return 2 * Math.PI * node / count;
    }

    /** The weight of node j in the value at the angle of node i + {@code rotation}, at the place (i − j) mod N. */
    static double[] shiftWeights(int count, double rotation) {
        FourierSeries pulse = new FourierSeries(IntStream.range(0, count)
                .mapToObj(j -> State.of(j == 0 ? 1.0 : 0.0))
                .toList());
        return pulse.around(count, rotation).stream()
                .mapToDouble(value -> value.get(0))
                .toArray();
    }

    public State at(double angle) {
        return mean.plus(sum(angle, false));
    }

    State derivativeAt(double angle) {
        return sum(angle, true);
    }

    /** The values at so many equal steps, from an angle. */
    public List<State> around(int count, double from) {
        return IntStream.range(0, count)
                .mapToObj(j -> at(from + angle(j, count)))
                .toList();
    }

    private State sum(double angle, boolean derivative) {
        double[] sum = new double[mean.dimension()];
        SinCos first = FastMath.sinCos(angle);
        double cos = first.cos();
        double sin = first.sin();
        for (int k = 0; k < cosines.length; k++) {
            double even = derivative ? -(k + 1) * sin : cos;
            double odd = derivative ? (k + 1) * cos : sin;
            for (int i = 0; i < sum.length; i++) {
                sum[i] += even * cosines[k][i] + odd * sines[k][i];
            }
            double next = cos * first.cos() - sin * first.sin();
            sin = sin * first.cos() + cos * first.sin();
            cos = next;
        }
        return State.of(sum);
    }

    int harmonics() {
        return cosines.length;
    }

    /** The size of a harmonic, from 1. */
    double amplitude(int harmonic) {
        return State.of(cosines[harmonic - 1]).norm()
                + State.of(sines[harmonic - 1]).norm();
    }
}
