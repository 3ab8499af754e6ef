package org.matrizant.coordinator.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Stage;
import org.matrizant.catalog.internal.PlanStore;
import org.matrizant.continuation.internal.Junction;
import org.matrizant.continuation.match.Signature;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Side;

/** Names the family on which another ends. */
final class Joins {
    /** An end on a family that is only described. */
    private static final class End {
        final Curve curve;
        final Side side;
        final int orbits;
        boolean asked;
        boolean answered;
        /** Of the other family's orbit, if there is one. */
        @Nullable
        Sample sample;

        End(Curve curve, Side side, int orbits) {
            this.curve = curve;
            this.side = side;
            this.orbits = orbits;
        }

        int last() {
            return side.index(orbits - 1);
        }

        boolean isKept() {
            return curve.keeps(last());
        }
    }

    private final Inquiries inquiries;
    private final Lookup lookup;
    private final Map<Curve.Tip, End> ends = new LinkedHashMap<>();

    Joins(Inquiries inquiries, Lookup lookup) {
        this.inquiries = inquiries;
        this.lookup = lookup;
    }

    /** Takes note of how a family's sides have ended. */
    void notice(Curve curve) {
        for (Curve.Tip tip : curve.rows().tips()) {
            Ending ending = tip.state.ending();
            if (ending != null && ending.unnamedCover() > 0 && tip.state.orbits() > 0) {
                ends.putIfAbsent(tip, new End(curve, tip.side, tip.state.orbits()));
            } else {
                ends.remove(tip);
            }
        }
    }

    /**
     * Has the junctions looked for, and returns whether all are known.
     *
     * @param ahead whether also at the ends of families that may yet be cut
     */
    boolean seek(boolean ahead) {
        boolean known = true;
        for (End end : ends.values()) {
            if (end.isKept() && !end.asked && (ahead || end.curve.is(Stage.SETTLED))) {
                end.asked = inquiries.junction(end.curve, end.last(), found -> answered(end, found));
            }
            known &= end.answered || !end.isKept();
        }
        return known;
    }

    private void answered(End end, Optional<Junction> found) {
        end.answered = true;
        found.ifPresent(junction -> {
            Sample sample = new Sample(end.curve, end.last(), Signature.of(junction.host()), junction);
            end.sample = sample;
            lookup.seek(sample);
        });
    }

    /**
     * The changes that name the ends, if every comparison for them is known. It asks for those that are not.
     *
     * @param nameOf gives the name by which a family is known
     */
    Optional<List<PlanStore.Edit>> named(Function<Curve, String> nameOf) {
        List<PlanStore.Edit> edits = new ArrayList<>();
        boolean certain = true;
        for (End end : ends.values()) {
            Sample sample = end.sample;
            if (sample != null && end.isKept()) {
                Examination examination = new Examination(inquiries);
                examination
                        .host(sample)
                        .ifPresent(host -> edits.add(rows -> rows.cut(
                                end.curve.rows().id,
                                end.side,
                                end.orbits,
                                Ending.joining(
                                        nameOf.apply(host),
                                        requireNonNull(sample.junction).times()))));
                certain &= examination.isCertain();
            }
        }
        return certain ? Optional.of(edits) : Optional.empty();
    }
}
