package org.matrizant.coordinator.work.trajectory;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;

/**
 * The nodes of a trajectory, from which it is flown again.
 *
 * @param packed the time and the state of each as big-endian doubles, in Base64: half the size of their digits
 */
public record Nodes(String packed) {
    private static final int DOUBLES = 7;

    /** As text. */
    static final int BYTES = DOUBLES * Double.BYTES * 4 / 3 + 1;

    static Nodes of(List<Track.Sample> nodes) {
        ByteBuffer bytes = ByteBuffer.allocate(nodes.size() * DOUBLES * Double.BYTES);
        DoubleBuffer doubles = bytes.asDoubleBuffer();
        nodes.forEach(node -> doubles.put(node.time()).put(node.state().toArray()));
        return new Nodes(Base64.getEncoder().encodeToString(bytes.array()));
    }

    List<Track.Sample> samples() {
        DoubleBuffer doubles =
                ByteBuffer.wrap(Base64.getDecoder().decode(packed)).asDoubleBuffer();
        return IntStream.range(0, doubles.limit() / DOUBLES)
                .mapToObj(k -> new Track.Sample(
                        doubles.get(DOUBLES * k), State.of(DOUBLES - 1, i -> doubles.get(DOUBLES * k + 1 + i))))
                .toList();
    }
}
