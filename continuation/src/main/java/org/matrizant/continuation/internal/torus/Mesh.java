package org.matrizant.continuation.internal.torus;

import java.util.List;
import java.util.stream.IntStream;
import org.matrizant.dynamics.State;

/**
 * A circle with its images after equal parts of its period, for multiple shooting.
 *
 * @param images the nodes at the start of each segment after the first
 */
record Mesh(Circle circle, List<List<State>> images) {
    int segments() {
        return 1 + images.size();
    }

    List<State> start(int segment) {
        return segment == 0 ? circle.nodes() : images.get(segment - 1);
    }

    Mesh resampled(int count) {
        return count == circle.nodes().size()
                ? this
                : new Mesh(
                        circle.resampled(count),
                        images.stream()
                                .map(nodes -> new FourierSeries(nodes).around(count, 0))
                                .toList());
    }

    Mesh plus(double factor, Mesh other) {
        return new Mesh(
                circle.plus(factor, other.circle),
                IntStream.range(0, images.size())
                        .mapToObj(m -> Circle.plus(images.get(m), factor, other.images.get(m)))
                        .toList());
    }
}
