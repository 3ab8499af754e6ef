package org.matrizant.dynamics.internal.ephemeris;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.matrizant.dynamics.taylor.Batch;
import org.matrizant.dynamics.taylor.Kernel;
import org.matrizant.dynamics.taylor.Lanes;
import org.matrizant.dynamics.taylor.Variations;

/** Flies legs side by side in the batched kernel. Each has the bits that it would have alone. For one thread. */
public final class TaylorLegs implements Legs {
    private final Batch batch;
    private final List<Lane> lanes;
    private long steps;

    /** The length and the time, in km and s, are typical of the flight. The tolerance is relative to them. */
    public TaylorLegs(PointMasses model, double length, double time, Lanes kind) {
        Lane.Units units = Lane.Units.near(length, time);
        batch = Kernel.batched(model.equations(), Variations.MATRIZANT, kind)
                .batch(Lane.ORDER, units.parameters(model));
        lanes = batch.lanes().stream()
                .map(series -> new Lane(model, units, series))
                .toList();
    }

    @Override
    public List<Optional<End>> fly(List<Leg> legs) {
        List<Optional<End>> ends = new ArrayList<>(Collections.nCopies(legs.size(), Optional.empty()));
        int[] flown = new int[lanes.size()];
        Arrays.fill(flown, -1);
        double[] lengths = new double[lanes.size()];
        for (int next = 0, busy = 0; next < legs.size() || busy > 0; ) {
            for (int i = 0; i < flown.length; i++) {
                if (flown[i] < 0 && next < legs.size()) {
                    Leg leg = legs.get(next);
                    lanes.get(i).begin(leg.from(), leg.state(), leg.to());
                    flown[i] = next++;
                    busy++;
                }
                if (flown[i] >= 0) {
                    lanes.get(i).prepare();
                }
            }
            batch.expand();
            steps += busy;
            for (int i = 0; i < flown.length; i++) {
                lengths[i] = flown[i] < 0 ? 0 : lanes.get(i).measure();
            }
            batch.sumStates(lengths);
            for (int i = 0; i < flown.length; i++) {
                if (flown[i] >= 0 && !take(lanes.get(i), lengths[i], ends, flown[i])) {
                    flown[i] = -1;
                    busy--;
                }
            }
            batch.advanceVariations(lengths);
        }
        return ends;
    }

    /** Returns whether the leg goes on. */
    private static boolean take(Lane lane, double step, List<Optional<End>> ends, int leg) {
        if (Double.isNaN(step)) {
            return false;
        }
        if (lane.isLast()) {
            ends.set(leg, Optional.of(new End(lane.stateAt(step), lane.matrizantAt(step))));
            return false;
        }
        lane.advance(step);
        return true;
    }

    /** The Taylor steps so far. */
    public long steps() {
        return steps;
    }
}
