package org.matrizant.continuation.internal.member;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.internal.tolerance.MemberTolerances;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.dynamics.internal.Bracket;

/**
 * Finds the members of a family at which a quantity has a value: where it changes sides between two stored orbits, and
 * where it reaches the value and turns back within one step.
 *
 * @param quantity NaN where an orbit has none
 */
public record LevelSearch(Family family, ToDoubleFunction<Orbit> quantity, double value, Course course) {
    /** How a quantity changes along a family. A value that it jumps over has no member. */
    public enum Course {
        CONTINUOUS,
        /** It is one of several in an order, and jumps where two change places. */
        RANKED,
        /** It depends on the point at which an orbit starts, and jumps where that is moved. */
        OF_THE_START
    }

    private static final int MOST_TRIALS = 100;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    /** How much further than its estimate the other end of a step is looked for, in turn. */
    private static final List<Double> REACHES = List.of(1.0, 1.1, 1.3, 1.7, 2.5);

    /**
     * A member.
     *
     * @param after the place in the list of the stored orbit that it is, or follows
     * @param fraction of the step from there
     * @param orbit null where the family passes the value, but the corrector finds no orbit
     */
    public record Find(int after, double fraction, @Nullable Orbit orbit) {}

    /**
     * The members in their order along the family.
     *
     * @param values the quantity at each stored orbit
     * @param bifurcations the places of the orbits at which stability may change
     * @param stored gives the orbit at a place
     * @param loop whether a last step leads back to the first orbit
     */
    public List<Find> along(double[] values, BitSet bifurcations, IntFunction<Orbit> stored, boolean loop) {
        int count = values.length;
        IntToDoubleFunction offset =
                i -> loop || (i >= 0 && i < count) ? offset(values[Math.floorMod(i, count)]) : Double.NaN;
        List<Find> finds = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double here = offset.applyAsDouble(i);
            double next = offset.applyAsDouble(i + 1);
            if (here == 0) {
                finds.add(new Find(i, 0, stored.apply(i)));
            }
            double sides = Math.signum(here) * Math.signum(next);
            // An index is 1 at both ends of a narrow band of instability, and the stored orbits show nothing of it.
            boolean band = bifurcations.get(i)
                    && bifurcations.get(i + 1)
                    && Math.abs(here - next) < MemberTolerances.LEVEL * Math.abs(value);
            // A stored orbit that has the value, with both its neighbours on one side, may lie beside the extreme.
            boolean touch =
                    sides == 0 && Math.signum(here + next) * offset.applyAsDouble(here == 0 ? i - 1 : i + 2) > 0;
            if (sides < 0 || touch || (sides > 0 && (band || mayTurn(offset, i)))) {
                finds.addAll(within(i, stored.apply(i), here, stored.apply((i + 1) % count), next));
            }
        }
        return finds;
    }

    private double offset(double own) {
        return Math.abs(own - value) <= MemberTolerances.AT_THE_VALUE * Math.abs(value) ? 0 : own - value;
    }

    /** Whether an end of step i is nearer to the value than both its neighbours, and than the steps about it are long. */
    private static boolean mayTurn(IntToDoubleFunction offset, int i) {
        double side = Math.signum(offset.applyAsDouble(i));
        IntToDoubleFunction height = k -> side * offset.applyAsDouble(k);
        int low = height.applyAsDouble(i) <= height.applyAsDouble(i + 1) ? i : i + 1;
        double least = height.applyAsDouble(low);
        return !(height.applyAsDouble(low - 1) < least || height.applyAsDouble(low + 1) < least)
                && IntStream.rangeClosed(i - 2, i + 2)
                        .anyMatch(k -> Math.abs(height.applyAsDouble(k + 1) - height.applyAsDouble(k)) > least);
    }

    private List<Find> within(int after, Orbit first, double atFirst, Orbit second, double atSecond) {
        boolean crosses = Math.signum(atFirst) * Math.signum(atSecond) < 0;
        // With no change of sides, nothing says yet that there is a member to be missed.
        List<Find> finds = crosses ? List.of(new Find(after, 0, null)) : List.of();
        for (Iterator<Neighbours> views = Neighbours.between(family, first, second, course == Course.OF_THE_START)
                        .iterator();
                views.hasNext(); ) {
            Step step = new Step(after, views.next(), atFirst, atSecond);
            try {
                finds = crosses ? step.crossing() : step.turn();
                if (finds.stream().allMatch(find -> find.orbit() != null)) {
                    break;
                }
            } catch (Setback e) {
                // It may go better from the other end.
            }
        }
        return finds;
    }

    /** The search between two stored orbits. */
    private final class Step {
        private final int after;
        private final Neighbours curve;
        private final double atFirst;
        private final double atSecond;

        Step(int after, Neighbours curve, double atFirst, double atSecond) {
            this.after = after;
            this.curve = curve;
            this.atFirst = atFirst;
            this.atSecond = atSecond;
        }

        private double at(double fraction) {
            return quantity.applyAsDouble(curve.at(fraction)) - value;
        }

        List<Find> crossing() {
            if (curve.isBounded()) {
                return root(0, atFirst, 1, atSecond);
            }
            double from = curve.anchor();
            double atFrom = at(from);
            for (double reach : course == Course.OF_THE_START ? REACHES.subList(0, 1) : REACHES) {
                double to = from == 0 ? reach : 1 - reach;
                double atTo = at(to);
                if (atFrom > 0 != atTo > 0) {
                    return root(from, atFrom, to, atTo);
                }
            }
            if (course == Course.OF_THE_START) {
                return List.of();
            }
            throw new Setback(Correction.Cause.JUMP);
        }

        /** By golden section towards the extreme, until a place beyond the value parts its two members. */
        List<Find> turn() {
            double side = Math.signum(atFirst + atSecond);
            // Next to an orbit that has the value, rounding alone may lie on its other side.
            double beyond = atFirst == 0 || atSecond == 0 ? -MemberTolerances.REACHED * Math.abs(value) : 0;
            double low = 0;
            double high = 1;
            double best = GOLDEN;
            double atBest = at(best);
            while (side * atBest >= beyond && high - low > MemberTolerances.EXTREME_PLACE) {
                double trial = high - best > best - low ? best + GOLDEN * (high - best) : best - GOLDEN * (best - low);
                double atTrial = at(trial);
                boolean better = side * atTrial < side * atBest;
                double worse = better ? best : trial;
                best = better ? trial : best;
                atBest = better ? atTrial : atBest;
                low = worse < best ? worse : low;
                high = worse > best ? worse : high;
            }
            if (!(side * atBest < beyond)) {
                return List.of();
            }
            return Stream.concat(root(0, atFirst, best, atBest).stream(), root(best, atBest, 1, atSecond).stream())
                    .toList();
        }

        private List<Find> root(double from, double atFrom, double to, double atTo) {
            if (atFrom == 0 || atTo == 0) {
                return List.of(); // that is the stored orbit
            }
            double change = Math.abs(atTo - atFrom);
            double reached = MemberTolerances.REACHED * Math.max(Math.abs(value), change);
            Bracket bracket = new Bracket();
            bracket.reset(from, atFrom, to, atTo);
            double best = from;
            double miss = Double.POSITIVE_INFINITY;
            for (int i = 0;
                    i < MOST_TRIALS && miss > Math.ulp(value) && bracket.isOpen(MemberTolerances.SAME_PLACE);
                    i++) {
                double place = bracket.next(MemberTolerances.SAME_PLACE);
                double offset = at(place);
                bracket.narrow(place, offset);
                if (Math.abs(offset) < miss) {
                    best = place;
                    miss = Math.abs(offset);
                } else if (miss <= reached) {
                    break;
                }
            }
            return miss <= Math.max(MemberTolerances.NOISE * Math.abs(value), MemberTolerances.JUMP * change)
                    ? List.of(new Find(after, best, curve.at(best)))
                    : course == Course.CONTINUOUS ? List.of(new Find(after, best, null)) : List.of();
        }
    }
}
