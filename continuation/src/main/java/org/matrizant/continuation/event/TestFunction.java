package org.matrizant.continuation.event;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.model.Model;

/**
 * A function along a family whose zeros are special orbits.
 *
 * @param noise values that both stay below this are rounding, whatever their signs
 */
public record TestFunction(Kind kind, double noise, ToDoubleFunction<Member> function) {
    /** Another family that closes in the same way crosses. */
    public static final TestFunction DETERMINANT =
            new TestFunction(Kind.BRANCH, 0, member -> member.station().determinant());

    /** An extreme period. With these and the folds stored, both quantities are monotonic between neighbours. */
    static final TestFunction PERIOD_SLOPE = new TestFunction(
            Kind.REGULAR,
            1e-6,
            member -> member.tangent().period() / member.point().period());

    public static TestFunction fold(Model model) {
        return new TestFunction(Kind.FOLD, 1e-12, member -> member.station().jacobiSlope(model));
    }

    /**
     * For a symmetric orbit in a mirror's plane, one entry of the half-period matrizant's vertical block. Its zero
     * is a vertical branch point (Hénon 1973), at which a family symmetric under {@code reversor} leaves the plane.
     */
    public static TestFunction vertical(Reflection plane, Reflection reversor) {
        int displaced = Integer.numberOfTrailingZeros(plane.mask() & ~reversor.mask());
        int condition = Integer.numberOfTrailingZeros(plane.mask() & reversor.mask());
        return new TestFunction(
                Kind.BRANCH, 1e-12, member -> member.station().arc().matrizant().get(condition, displaced));
    }

    /** All that are watched on a family that closes in this way, but for the determinant. */
    static List<TestFunction> watched(Model model, Closure closure) {
        List<TestFunction> tests = new ArrayList<>(List.of(fold(model), PERIOD_SLOPE));
        if (closure.plane().equals(Reflection.IDENTITY)) {
            return tests;
        }
        if (closure instanceof Closure.Reversible) {
            model.dynamics().reversors().forEach(reversor -> tests.add(vertical(closure.plane(), reversor)));
        } else {
            tests.add(new TestFunction(
                    Kind.BRANCH, 1e-8, member -> member.orbit().stability().second() - 2));
        }
        return tests;
    }

    public double at(Member member) {
        return function.applyAsDouble(member);
    }

    public boolean changesSign(Member a, Member b) {
        double atA = at(a);
        double atB = at(b);
        return atA * atB < 0 && Math.max(Math.abs(atA), Math.abs(atB)) > noise;
    }
}
