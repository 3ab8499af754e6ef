package org.matrizant.coordinator.plan;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Stage;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Side;

/**
 * Compares a family with those before it. One that the user has named is always kept whole; any other is dropped if it
 * starts on an earlier one, and cut where it runs onto one.
 */
final class Duplicates {
    /** Each so manyth orbit is looked up. */
    static final int STRIDE = 8;
    /** Families that end on the same orbit run together for so many orbits before it, to more digits than tell them apart. */
    private static final int NEAR_A_JOIN = 3 * STRIDE;

    private final Inquiries inquiries;

    Duplicates(Inquiries inquiries) {
        this.inquiries = inquiries;
    }

    /** Judges a family, and leaves in it what it keeps for the families after it. */
    Verdict judge(Curve curve) {
        curve.keepNone();
        curve.growing = false;
        boolean compared = curve.role.mayRepeat() && !curve.is(Stage.SETTLED);
        Examination start = new Examination(inquiries);
        if (compared && !(curve.isStored() && curve.rows().wasSettled())) {
            Optional<Verdict> against = atItsStart(curve, start);
            if (against.isPresent()) {
                return against.get();
            }
        }
        if (!curve.isStored() || curve.is(Stage.PROBE)) {
            return new Verdict.Keep(Map.of(), false);
        }
        Map<Side, Verdict.Cut> cuts = new EnumMap<>(Side.class);
        boolean certain = start.isCertain();
        for (Curve.Tip tip : curve.rows().tips()) {
            Examination along = new Examination(inquiries);
            Verdict.Cut cut = compared ? cut(tip, along) : null;
            curve.keep(tip.side, cut == null ? tip.state.orbits() : cut.kept());
            curve.growing |= cut == null ? !tip.hasEnded() : cut.host().growing;
            certain &= along.isCertain() && (cut != null || tip.hasEnded());
            if (cut != null) {
                cuts.put(tip.side, cut);
            }
        }
        return new Verdict.Keep(cuts, certain);
    }

    private static Optional<Verdict> atItsStart(Curve curve, Examination examination) {
        if (curve.parent != null && !curve.parent.keeps(curve.birth)) {
            return Optional.of(new Verdict.NoTurn());
        }
        Sample telling = curve.telling;
        if (telling != null) {
            // A grid has so many orbits that they are matched by the fit alone.
            Optional<Curve> host = curve.role == Role.FIND ? firstFit(telling) : examination.host(telling);
            if (host.isPresent()) {
                curve.growing = host.get().growing;
                return Optional.of(
                        curve.role == Role.FIND
                                ? new Verdict.NoTurn()
                                : new Verdict.Repeat(host.get(), examination.isCertain()));
            }
            if (curve.role != Role.BRANCH && isAboutToBeReached(telling)) {
                curve.growing = true;
                return Optional.of(new Verdict.Doubt());
            }
            if (curve.is(Stage.PROBE) && !examination.isCertain()) {
                return Optional.of(new Verdict.Doubt());
            }
        }
        boolean unborn = curve.parent != null
                && curve.isStored()
                && curve.rows().hasEnded()
                && curve.rows().forward.state.orbits()
                                + curve.rows().backward.state.orbits()
                        == 0;
        return unborn ? Optional.of(new Verdict.Repeat(null, true)) : Optional.empty();
    }

    private static Optional<Curve> firstFit(Sample sample) {
        for (Sample.Fit fit : sample.fits) {
            if (fit.host.precedes(sample.owner, fit.index)) {
                return Optional.of(fit.host);
            }
        }
        return Optional.empty();
    }

    /** Whether it fits on a stretch that was traced in vain, since an earlier family is on its way along the same curve. */
    private static boolean isAboutToBeReached(Sample sample) {
        for (Sample.Fit fit : sample.fits) {
            if (fit.host.growing
                    && fit.check != Sample.Check.FAILS
                    && fit.host.rank.isBefore(sample.owner.rank)
                    && !fit.host.keeps(fit.index)) {
                return true;
            }
        }
        return false;
    }

    private static Verdict.@Nullable Cut cut(Curve.Tip tip, Examination examination) {
        // A side that is still open may be about to join another.
        boolean mayJoin = !tip.hasEnded() || tip.hasEnded(Ending.Reason.JOINED);
        int most = tip.state.orbits() - 1 - (mayJoin ? NEAR_A_JOIN : 0);
        for (Sample sample : tip.samples) {
            int before = tip.side.index(sample.index);
            if (before > most) {
                break;
            }
            Optional<Curve> host = sample.fits.isEmpty() ? Optional.empty() : examination.host(sample);
            if (host.isPresent()) {
                return new Verdict.Cut(before, host.get());
            }
        }
        return null;
    }
}
