package org.matrizant.continuation.event;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.model.Model;

/**
 * The special orbits within one step, in their order.
 *
 * @param joins whether the family ends on the last of them
 */
public record Landmarks(List<Member> members, boolean joins) {
    public static final Landmarks NONE = new Landmarks(List.of(), false);

    /** Below this size, in local units, the slopes of a family are lost in rounding. */
    private static final double LEAST_AMPLITUDE = 1e-3;

    /**
     * Looks between two neighbours.
     *
     * @throws Setback when they turn out to lie on different families
     */
    public static Landmarks between(Solver solver, Member from, Member to) {
        Model model = solver.model();
        if (Metric.at(model, from.point()).amplitude(model.flow(from.point().state())) < LEAST_AMPLITUDE) {
            return NONE;
        }
        Locator locator = new Locator(solver, from, to);
        List<Locator.Zero> zeros = new ArrayList<>();
        Member last = to;
        boolean joins = false;
        if (TestFunction.DETERMINANT.changesSign(from, to)) {
            Locator.Zero zero = locator.locate(TestFunction.DETERMINANT);
            zeros.add(zero);
            // A fold at a branch point is the tip of a pitchfork: beyond it lie only the images of these orbits.
            joins = TestFunction.fold(model).changesSign(zero.before(), zero.after());
            if (joins) {
                last = zero.before();
            }
        }
        for (TestFunction test : TestFunction.watched(model, from.station().closure())) {
            if (test.changesSign(from, last)) {
                zeros.add(locator.locate(test));
            }
        }
        zeros.sort(Comparator.comparingDouble(Locator.Zero::place));
        return new Landmarks(zeros.stream().map(Locator.Zero::member).toList(), joins);
    }
}
