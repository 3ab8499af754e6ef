package org.matrizant.coordinator.work.trajectory;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.matrizant.catalog.export.internal.Condition;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.Amount;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.catalog.input.internal.Interval;
import org.matrizant.catalog.internal.flight.Epochs;
import org.matrizant.catalog.internal.flight.Kernels;
import org.matrizant.continuation.internal.tolerance.TransitionTolerances;
import org.matrizant.continuation.internal.transition.Primaries;
import org.matrizant.continuation.internal.transition.Reference;
import org.matrizant.continuation.internal.transition.Transition;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris;
import org.matrizant.dynamics.internal.ephemeris.Mass;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * How any orbit is to be flown, at whatever epoch.
 *
 * @param masses the centre first
 * @param revolutions 0 where a duration is given
 * @param duration in s, to be covered by whole revolutions
 * @param phase the point of the orbit that the epoch has
 * @param maxDeparture from the three-body orbit, against its size
 * @param id the number for SPICE
 */
public record Course(
        Primaries pair,
        List<Mass> masses,
        int revolutions,
        double duration,
        Viewpoint.Point phase,
        double maxDeparture,
        int id) {
    public static final int MOST_REVOLUTIONS = 10_000;
    public static final double USUAL_DEPARTURE = 0.5;
    public static final double MOST_DEPARTURE = 1000;
    public static final int USUAL_ID = -1000;
    public static final Viewpoint.Point USUAL_PHASE = Viewpoint.Point.parse("apoapsis");

    /** More than a century of an NRHO, in some hundred MB. */
    private static final int MOST_LEGS = 30_000;

    /** Relative, how far an exact member's period may be from the one that was asked for. */
    private static final double ROUNDING = 1e-9;

    /** Reads a length of time, which has its unit. */
    public static double duration(String text) {
        String years = text.strip().replaceFirst("(?i)\\s*(y|yr|years?)$", "");
        if (!years.equals(text.strip())) {
            return Amount.size(years, Dimension.NONE) * 365.25 * Epochs.DAY;
        }
        if (!text.strip().matches("(?is).*[^a-z](s|sec|seconds|min|minutes|h|hrs?|hours?|d|days?)")) {
            throw new BadInput("a duration has its unit, y, d, h, min or s, as in 180d, and " + Names.quote(text)
                    + " has none of them");
        }
        return Amount.size(text, Dimension.TIME);
    }

    public List<Integer> bodies() {
        return masses.stream().map(Mass::body).toList();
    }

    public int centre() {
        return masses.get(0).body();
    }

    /** Of an orbit with a normalised period. */
    int revolutions(double period) {
        return revolutions > 0
                ? revolutions
                : (int) Math.min(
                        MOST_REVOLUTIONS + 1,
                        Math.ceil((1 - ROUNDING)
                                * duration
                                / (period * pair.scale().time())));
    }

    /** The time that an orbit of this period needs. */
    public Ephemeris.Span span(double period, double epoch) {
        return Transition.span(pair, period, epoch, revolutions(period));
    }

    /** In s, no less than any orbit up to this period needs. */
    double longest(double period) {
        return 1 + duration + Math.max(1, revolutions) * period * pair.scale().time() * (1 + ROUNDING);
    }

    /** The longest normalised period that some conditions allow, if they bound it. */
    public static OptionalDouble period(List<Condition> at, List<Condition> where, SystemDefinition system) {
        return Stream.of(
                        at.stream()
                                .mapToDouble(condition -> bound(condition, system))
                                .max(),
                        where.stream()
                                .mapToDouble(condition -> bound(condition, system))
                                .min())
                .flatMapToDouble(OptionalDouble::stream)
                .filter(Double::isFinite)
                .min();
    }

    private static double bound(Condition condition, SystemDefinition system) {
        String value = condition.value();
        return !condition.column().matches("(?i)period(_days)?")
                ? Double.POSITIVE_INFINITY
                : Interval.parse(condition.isRange() ? value : ".." + value)
                        .orIn(condition.column().length() > "period".length() ? "days" : "")
                        .normalised(Dimension.TIME, system)
                        .max();
    }

    /**
     * A member as it is flown.
     *
     * @throws IllegalArgumentException when it cannot be, or not for so long
     */
    public Reference reference(Member member) {
        Reference reference = new Reference(member.system(), member.orbit());
        if (reference.pair != pair) {
            throw new IllegalArgumentException("its mass ratio is another system's");
        }
        if (revolutions(member.orbit().period()) > MOST_REVOLUTIONS || legs(reference) > MOST_LEGS) {
            throw new IllegalArgumentException("a trajectory has at most " + MOST_REVOLUTIONS + " revolutions and "
                    + MOST_LEGS + " legs, and this orbit has " + reference.legs() + " legs in each revolution");
        }
        return reference;
    }

    int legs(Reference reference) {
        return reference.legs() * revolutions(reference.orbit.period());
    }

    /** Lays a member out from an epoch. */
    Transition transition(Member member, double epoch, Kernels kernels) {
        Reference reference = reference(member);
        double period = member.orbit().period();
        double start = phase.apsis().isEmpty()
                ? phase.time(period, member.system())
                : reference.apsis(phase.apsis().equals("periapsis"));
        return new Transition(
                reference,
                start,
                epoch,
                revolutions(period),
                masses,
                kernels.excerpt(bodies(), List.of(span(period, epoch))));
    }

    /** A warning, where a system's km and days are not the real ones. */
    public List<String> doubts(SystemDefinition system) {
        return system.units().stream()
                .filter(own -> Math.abs(own.time() / pair.scale().time() - 1) > TransitionTolerances.TIME_UNIT)
                .map(own -> "this system's km and days are not the real ones: in the ephemeris an orbit has "
                        + Wording.figures(pair.scale().time() / own.time(), 3) + " times the period and "
                        + Wording.figures(pair.scale().length() / own.length(), 3) + " times the size; "
                        + pair.named.label() + " has the real ones")
                .toList();
    }
}
