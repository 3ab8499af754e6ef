package org.matrizant.continuation.internal.floquet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.matrizant.continuation.algebra.Lu;
import org.matrizant.continuation.internal.arc.Shot;
import org.matrizant.continuation.internal.arc.SymmetryCondition;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Spectrum;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;

/**
 * The derivative of the map that brings an orbit back to its start, after a period or, with a twist, half of one. For a
 * symmetric orbit it is put together from the arc and its mirror image.
 *
 * @param minors the sum of its principal 2×2 minors, for multiple shooting; else NaN
 * @param gap the largest component by which the orbit misses its start, or a leg its node
 */
public record ReturnMap(Matrizant matrix, double minors, double gap) {

    static ReturnMap of(Shot shot) {
        Closure closure = shot.guess().closure();
        int n = shot.model().dimension();
        List<Matrizant> pieces = new ArrayList<>();
        double gap = 0;
        for (int leg = 0; leg < shot.legs().size(); leg++) {
            pieces.add(shot.legs().get(leg).matrizant());
            gap = Math.max(gap, shot.gap(leg).maxNorm());
        }
        if (closure instanceof Closure.Reversible reversible) {
            gap = Math.max(gap, turn(requireNonNull(shot.last()), pieces));
            for (int leg = shot.legs().size() - 1; leg >= 0; leg--) {
                pieces.add(Lu.of(shot.legs().get(leg).matrizant()).solve(Matrizant.identity(n)));
            }
            if (shot.lead() == null) {
                pieces.add(reversible.start().apply(Matrizant.identity(n)));
            } else {
                gap = Math.max(gap, turn(shot.lead(), pieces));
            }
        } else {
            pieces.add(closure.twist().apply(Matrizant.identity(n)));
        }
        boolean cut = !shot.guess().layout().cuts().isEmpty() && Spectrum.isPaired(shot.model(), closure);
        return new ReturnMap(
                product(pieces),
                cut ? product(pieces.stream().map(ReturnMap::compound).toList()).trace() : Double.NaN,
                gap);
    }

    /** Adds the way to an end of the arc and back, A⁻¹RA, and returns by how much it misses the node. */
    private static double turn(SymmetryCondition condition, List<Matrizant> pieces) {
        Lu lu = Lu.of(condition.matrix());
        pieces.add(lu.solve(condition.reversor().apply(condition.matrix())));
        return 2 * State.of(lu.solve(condition.defect().toArray())).maxNorm();
    }

    private static Matrizant product(List<Matrizant> pieces) {
        Matrizant product = pieces.get(0);
        for (int i = 1; i < pieces.size(); i++) {
            product = pieces.get(i).times(product);
        }
        return product;
    }

    /**
     * The matrix of 2×2 minors. That of a product is the product of these, and its large eigenvalues are λ₁λ₂ and
     * λ₁/λ₂. So it keeps the small index, which the product's own entries have rounded away.
     */
    private static Matrizant compound(Matrizant m) {
        List<int[]> pairs = new ArrayList<>();
        for (int i = 0; i < m.dimension(); i++) {
            for (int j = 0; j < i; j++) {
                pairs.add(new int[] {j, i});
            }
        }
        return Matrizant.of(pairs.size(), (row, column) -> {
            int[] r = pairs.get(row);
            int[] c = pairs.get(column);
            return m.get(r[0], c[0]) * m.get(r[1], c[1]) - m.get(r[0], c[1]) * m.get(r[1], c[0]);
        });
    }
}
