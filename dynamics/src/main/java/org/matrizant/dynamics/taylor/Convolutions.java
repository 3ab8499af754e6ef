package org.matrizant.dynamics.taylor;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The products of series in a graph, laid side by side as vector lanes.
 *
 * <p>Coefficient k of a·b is a₀bₖ + aₖb₀ + Σ aⱼbₖ₋ⱼ over 0 &lt; j &lt; k. That inner sum needs only lower orders, so the
 * inner sums of all products, quotients and functions can be taken in one loop before any node's order k is known.
 */
final class Convolutions {
    /** One inner sum. When {@code weighted}, coefficient j of {@code left} is multiplied by j. */
    record Lane(int left, boolean weighted, int right) {}

    private final Map<Lane, Integer> lanes = new LinkedHashMap<>();
    private final Map<Integer, Integer> laneOfNode = new HashMap<>();

    private final List<Lane> inOrder;

    Convolutions(SeriesGraph graph) {
        for (int place = 0; place < graph.size(); place++) {
            if (!graph.varies(place)) {
                continue;
            }
            Node node = graph.node(place);
            if (node instanceof Node.Product product) {
                int a = graph.tail(product.left());
                int b = graph.tail(product.right());
                assign(place, new Lane(Math.min(a, b), false, Math.max(a, b)));
            } else if (node instanceof Node.Quotient quotient) {
                assign(place, new Lane(place, false, graph.tail(quotient.denominator())));
            } else if (node instanceof Node.Composite composite) {
                assign(place, new Lane(graph.tail(composite.argument()), true, graph.tail(graph.slope(place))));
            }
        }
        inOrder = List.copyOf(lanes.keySet());
    }

    private void assign(int place, Lane lane) {
        lanes.putIfAbsent(lane, lanes.size());
        laneOfNode.put(place, lanes.get(lane));
    }

    List<Lane> lanes() {
        return inOrder;
    }

    int laneOf(int place) {
        return requireNonNull(laneOfNode.get(place));
    }
}
