package org.matrizant.coordinator.plan;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Consumer;
import org.matrizant.catalog.Stage;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Side;

/** Turns a verdict into changes: for good when the family's turn has come, and else only as to what is traced meanwhile. */
final class Turns {
    /** Hears of each family whose rows a change touches, once they exist. */
    private final Consumer<Curve> touched;

    Turns(Consumer<Curve> touched) {
        this.touched = touched;
    }

    /** Carries out a certain verdict on the first undecided family, and returns whether that has decided it. */
    boolean decide(Curve curve, Verdict verdict, Pass pass) {
        curve.growing = false;
        if (!curve.isStored()) {
            return true;
        }
        Curve.Rows own = curve.rows();
        if (verdict instanceof Verdict.Keep keep) {
            return keep(curve, keep.cuts(), pass);
        }
        if (verdict instanceof Verdict.Repeat repeat && curve.role == Role.PIECE) {
            Ending ending = Ending.joining(requireNonNull(repeat.host()).name, 1);
            own.tips().forEach(tip -> pass.edits.add(rows -> rows.cut(own.id, tip.side, 0, ending)));
            settle(curve, pass);
            return true;
        }
        pass.edits.add(verdict instanceof Verdict.NoTurn ? rows -> rows.discard(own.id) : rows -> rows.drop(own.id));
        curve.stored(null);
        return true;
    }

    private boolean keep(Curve curve, Map<Side, Verdict.Cut> cuts, Pass pass) {
        Curve.Rows own = curve.rows();
        // A loop has no backward side. One that is cut before it closes needs it after all, however far it had got.
        boolean reopened = cuts.containsKey(Side.FORWARD) && own.forward.hasEnded(Ending.Reason.CLOSED);
        if (cuts.containsKey(Side.FORWARD) && !reopened) {
            pass.edits.add(rows -> {
                if (rows.isClosed(own.id)) {
                    throw new Pass.Overtaken();
                }
            });
        }
        cuts.forEach((side, cut) ->
                pass.edits.add(rows -> rows.cut(own.id, side, cut.kept(), Ending.joining(cut.host().name, 1))));
        if (reopened) {
            pass.edits.add(rows ->
                    rows.cut(own.id, Side.BACKWARD, 0, curve.family().behind().orElse(null)));
            touched.accept(curve);
        } else if (own.stage != Stage.SETTLED) {
            settle(curve, pass);
        }
        return !reopened;
    }

    private void settle(Curve curve, Pass pass) {
        Curve.Rows own = curve.rows();
        own.stage = Stage.SETTLED;
        pass.edits.add(rows -> rows.settle(own.id));
    }

    /**
     * Has a family traced where it is likely to be kept, as far as there is room, and nowhere else.
     *
     * @param first whether all before it are decided, so that it goes on in any case
     */
    void steer(Curve curve, Verdict verdict, boolean first, Pass pass) {
        Map<Side, Verdict.Cut> cuts = verdict instanceof Verdict.Keep keep ? keep.cuts() : null;
        if (!curve.isStored() || curve.is(Stage.PROBE)) {
            if (cuts != null && (first || pass.room > 0)) {
                begin(curve, pass);
            }
            return;
        }
        Curve.Rows own = curve.rows();
        for (Curve.Tip tip : own.tips()) {
            boolean wanted = cuts != null && !cuts.containsKey(tip.side);
            // While the forward side may yet close, the backward one takes only a thread that is idle.
            boolean sure = tip.side == Side.FORWARD
                    || own.forward.hasEnded()
                    || (cuts != null && cuts.containsKey(Side.FORWARD));
            if (tip.state.open() && !wanted) {
                pass.edits.add(rows -> rows.suspend(own.id, tip.side));
                pass.room++;
                touched.accept(curve);
            } else if (wanted
                    && !tip.state.open()
                    && !tip.hasEnded()
                    && (sure ? first || pass.room > 0 : pass.room > 1)) {
                pass.edits.add(rows -> rows.resume(own.id, tip.side));
                pass.room--;
                touched.accept(curve);
            }
        }
    }

    private void begin(Curve curve, Pass pass) {
        Family family = curve.family();
        if (!curve.isStored()) {
            pass.room--;
            pass.edits.add(rows -> {
                long id = rows.add(
                        curve.name,
                        family,
                        requireNonNull(curve.parent).name,
                        curve.birth,
                        curve.generation(),
                        true,
                        Stage.TRACED);
                curve.stored(new Curve.Rows(id, Stage.TRACED));
                touched.accept(curve);
            });
        } else if (curve.rows().hasEnded()) {
            pass.room--;
            pass.edits.add(rows -> {
                rows.reopen(curve.rows().id, family);
                curve.rows().stage = Stage.TRACED;
                touched.accept(curve);
            });
        }
    }
}
