package org.matrizant.continuation.event;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.tolerance.EventTolerances;
import org.matrizant.continuation.orbit.Bifurcation;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.shooting.Indicator;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.continuation.shooting.Vary;

/** Finds the special orbits within one step, and holds each to its own condition. */
final class SpecialPoints {
    private static final Set<Kind> CHANGE_STABILITY =
            EnumSet.of(Kind.FOLD, Kind.BRANCH, Kind.PERIOD_DOUBLING, Kind.KREIN, Kind.TORUS, Kind.UNLOCATED);

    /** A special orbit and its place along the step. */
    record Found(double place, Member member) {}

    private final Solver solver;
    private final Locator locator;
    private final Probes<Member> probes;
    private final Closure closure;
    private final List<Indicator> indicators;
    private final List<Found> found = new ArrayList<>();

    private SpecialPoints(Solver solver, Locator locator) {
        this.solver = solver;
        this.locator = locator;
        probes = locator.probes();
        closure = probes.first().station().closure();
        indicators = solver.indicators(closure);
    }

    /**
     * Those of a step, in their order.
     *
     * @param previous the station before it, when it is laid out in the same way
     */
    static List<Member> within(Solver solver, @Nullable Station previous, Locator locator) {
        SpecialPoints search = new SpecialPoints(solver, locator);
        Station from = search.probes.first().station();
        Station to = search.probes.last().station();
        if (Math.max(from.blur(), to.blur()) > Station.BLURRED) {
            return changesStability(search.probes.first(), search.probes.last())
                    ? List.of(search.probes.last().as(Kind.UNLOCATED, null))
                    : List.of();
        }
        if (Math.min(from.extent(), to.extent()) >= EventTolerances.LEAST_EXTENT) {
            for (int i = 0; i < from.readings().dimension(); i++) {
                search.watch(i, previous);
            }
            search.found.addAll(Collisions.within(solver, locator));
        }
        StabilityChanges.along(search.probes.points()).forEach(search::account);
        return search.merged();
    }

    /** The same where each zero of a test function is taken at its word. */
    static List<Member> zeros(Solver solver, @Nullable Station previous, Locator locator) {
        SpecialPoints search = new SpecialPoints(solver, locator);
        for (int i = 0; i < search.indicators.size(); i++) {
            Indicator indicator = search.indicators.get(i);
            for (Zeros.Root root : roots(locator, i, previous)) {
                search.add(locator.at(root.place()), indicator.kind(search.closure), indicator);
            }
        }
        return search.merged();
    }

    /** Whether the number of unstable multipliers differs between the ends of a step. */
    static boolean changesStability(Member from, Member to) {
        return StabilityChanges.along(List.of(from, to)).stream()
                .anyMatch(function -> StabilityChanges.shows(function, from, to));
    }

    /** The test function of indicator i. */
    static TestFunction<Member> reading(int i) {
        return new TestFunction<>(
                member -> member.station().readings().get(i),
                member -> member.station().noise().get(i));
    }

    /** A slope or a determinant that only touches zero marks nothing. */
    static List<Zeros.Root> roots(Locator locator, int i, @Nullable Station previous) {
        Dip.Value before = previous == null || i >= previous.readings().dimension()
                ? null
                : new Dip.Value(
                        locator.place(previous.point()), previous.readings().get(i));
        List<Zeros.Root> roots = Zeros.of(locator.probes(), reading(i), before);
        return roots.isEmpty() || i >= Indicator.FIRST.size()
                ? roots
                : roots.stream().filter(root -> !root.touch()).toList();
    }

    private void watch(int i, @Nullable Station previous) {
        Indicator indicator = indicators.get(i);
        Kind kind = indicator.kind(closure);
        for (Zeros.Root root : roots(locator, i, previous)) {
            Locator.Zero zero = locator.at(root.place());
            // With the period held, the conditions are singular at any multipliers where it is stationary.
            if (kind == Kind.REGULAR
                    || (i <= Indicator.CROSSING && solver.problem().hold() == Vary.Hold.PERIOD)) {
                add(zero, kind, indicator);
                continue;
            }
            BifurcationCondition condition = BifurcationCondition.of(indicator, closure);
            // Two real multipliers may have the product 1 too. A torus that is passed over here changes the stability.
            if (kind == Kind.TORUS && !(condition.miss(zero.member().orbit()) < EventTolerances.TORUS_MISS)) {
                continue;
            }
            zero = refined(zero, reading(i), condition);
            if (condition.holds(zero.member().orbit())) {
                add(zero, kind, indicator);
            } else if (!root.touch() && kind != Kind.TORUS) {
                add(zero, Kind.UNLOCATED, null);
            }
        }
    }

    private Locator.Zero refined(Locator.Zero zero, TestFunction<Member> function, BifurcationCondition condition) {
        return locator.refined(
                zero,
                function,
                member -> condition.miss(member.orbit()),
                condition.enough(zero.member().orbit()));
    }

    private void add(Locator.Zero zero, Kind kind, @Nullable Indicator indicator) {
        Bifurcation bifurcation = null;
        if (indicator != null) {
            // At a crossing the corrector cannot say which tangent is this family's.
            bifurcation = indicator.bifurcation(
                    indicator.type() == Indicator.Type.CROSSING
                            ? zero.before().tangent().plus(1, zero.after().tangent())
                            : zero.member().tangent());
        }
        found.add(new Found(zero.place(), zero.member().as(kind, bifurcation)));
    }

    /** Sees to it that a special orbit lies wherever the number of unstable multipliers changes. */
    private void account(TestFunction<Member> function) {
        double margin = EventTolerances.SAME_BIFURCATION * probes.length();
        List<Double> brackets = new ArrayList<>();
        for (int i = 1; i < probes.size(); i++) {
            double from = probes.place(i - 1);
            double to = probes.place(i);
            if (StabilityChanges.shows(function, probes.point(i - 1), probes.point(i))
                    && found.stream()
                            .noneMatch(special -> CHANGE_STABILITY.contains(
                                            special.member().orbit().kind())
                                    && special.place() > from - margin
                                    && special.place() < to + margin)) {
                brackets.add(from);
            }
        }
        for (double bracket : brackets) {
            Locator.Zero rough = locator.at(Zeros.first(probes, function, bracket));
            Locator.Zero zero = refined(
                    rough, function, BifurcationCondition.nearest(rough.member().orbit()));
            BifurcationCondition condition =
                    BifurcationCondition.nearest(zero.member().orbit());
            Kind kind = condition.holds(zero.member().orbit()) ? condition.kind() : Kind.UNLOCATED;
            if (kind == Kind.BRANCH && isFold(zero)) {
                add(zero, Kind.FOLD, null);
            } else {
                add(zero, kind, vanishing(zero, kind));
            }
        }
    }

    /** With the period held, the parameter goes on where the integral turns back, and no other family crosses there. */
    private boolean isFold(Locator.Zero zero) {
        return reading(Indicator.FOLD).crosses(zero.before(), zero.after())
                || (solver.problem().hold() == Vary.Hold.PERIOD && vanishing(zero, Kind.BRANCH) == null);
    }

    /** The indicator of this kind that has a zero there, even a double one, which tells how families leave the orbit. */
    private @Nullable Indicator vanishing(Locator.Zero zero, Kind kind) {
        return IntStream.range(0, zero.before().station().readings().dimension())
                .filter(i -> indicators.get(i).kind(closure) == kind
                        && Math.abs(reading(i).at(zero.member()))
                                < EventTolerances.VANISHING
                                        * Math.max(
                                                Math.abs(reading(i).at(zero.before())),
                                                Math.abs(reading(i).at(zero.after()))))
                .mapToObj(indicators::get)
                .findFirst()
                .orElse(null);
    }

    /** Two factors that vanish together are one orbit, with both variations. */
    private List<Member> merged() {
        found.sort(Comparator.comparingDouble(Found::place));
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Member member = found.get(i).member();
            Bifurcation own = member.orbit().bifurcation();
            Bifurcation last = i == 0
                            || found.get(i).place() - found.get(i - 1).place()
                                    > EventTolerances.SAME_ZERO * probes.length()
                    ? null
                    : members.get(members.size() - 1).orbit().bifurcation();
            if (own != null
                    && last != null
                    && own.q() == last.q()
                    && own.p() == last.p()
                    && own.transverse() == last.transverse()) {
                Bifurcation both = new Bifurcation(
                        own.p(), own.q(), own.transverse(), own.parities() | last.parities(), own.tangent());
                members.set(members.size() - 1, member.as(member.orbit().kind(), both));
            } else {
                members.add(member);
            }
        }
        return members;
    }
}
