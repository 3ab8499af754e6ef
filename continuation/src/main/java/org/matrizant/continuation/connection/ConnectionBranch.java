package org.matrizant.continuation.connection;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a family of connections.
 *
 * @param connections in their order along it
 * @param ending why it cannot be followed beyond its last; null where that lies at a bound of the Jacobi constant
 */
public record ConnectionBranch(
        List<Connection> connections, @Nullable String ending) {
    public ConnectionBranch {
        connections = List.copyOf(connections);
    }

    /** With about so many connections at most, at even steps, and always its ends and its folds. */
    public ConnectionBranch thinned(int most) {
        int last = connections.size() - 1;
        int stride = (last + Math.max(1, most - 1) - 1) / Math.max(1, most - 1);
        return new ConnectionBranch(
                IntStream.rangeClosed(0, last)
                        .filter(i -> i == last
                                || i % stride == 0
                                || connections.get(i).fold())
                        .mapToObj(connections::get)
                        .toList(),
                ending);
    }
}
