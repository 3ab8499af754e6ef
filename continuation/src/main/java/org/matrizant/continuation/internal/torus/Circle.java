package org.matrizant.continuation.internal.torus;

import java.util.List;
import java.util.stream.IntStream;
import org.matrizant.dynamics.State;

/**
 * An invariant circle, or a guess of one: the flow over {@code period} takes its point at θ to that at θ + {@code rotation}.
 *
 * @param nodes at the angles 2πj/N, for an odd N
 */
public record Circle(List<State> nodes, double period, double rotation) {
    public Circle {
        nodes = List.copyOf(nodes);
    }

    FourierSeries series() {
        return new FourierSeries(nodes);
    }

    Circle resampled(int count) {
        return count == nodes.size() ? this : new Circle(series().around(count, 0), period, rotation);
    }

    /** With another of as many nodes. */
    Circle plus(double factor, Circle other) {
        return new Circle(
                plus(nodes, factor, other.nodes), period + factor * other.period, rotation + factor * other.rotation);
    }

    static List<State> plus(List<State> nodes, double factor, List<State> others) {
        return IntStream.range(0, nodes.size())
                .mapToObj(j -> nodes.get(j).plus(factor, others.get(j)))
                .toList();
    }
}
