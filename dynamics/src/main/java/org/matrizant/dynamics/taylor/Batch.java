package org.matrizant.dynamics.taylor;

import java.util.List;
import java.util.stream.IntStream;

/** The series of several orbits, one to a vector lane. Each has its own origin and step, and the bits it has alone. */
public final class Batch {
    private final Plan plan;
    private final Routines routines;
    private final int order;
    private final double[] work;
    private final List<Series> lanes;

    Batch(Kernel.Program program, int width, int order, List<Double> parameters) {
        plan = program.plan();
        routines = program.routines();
        this.order = order;
        work = WorkArray.of(plan.size(order), width);
        lanes = IntStream.range(0, width)
                .mapToObj(lane -> new Series(null, program, order, parameters, work, width, lane))
                .toList();
    }

    public List<Series> lanes() {
        return lanes;
    }

    public void expand() {
        routines.expand(work, order);
    }

    /** Sums the state of each lane at its own time, to the bits that it would have alone, so that asking for it costs little. */
    public void sumStates(double[] times) {
        int width = lanes.size();
        if (width > 1) {
            System.arraycopy(times, 0, work, WorkArray.index(plan.time(), width), width);
            routines.increments(work, order);
            for (int i = 0; i < width; i++) {
                lanes.get(i).summedAt(times[i]);
            }
        }
    }

    /** Moves the variations of each lane by its own time. The states are moved by {@link Series#advanceState}. */
    public void advanceVariations(double[] times) {
        if (plan.columns > 0) {
            int width = lanes.size();
            System.arraycopy(times, 0, work, WorkArray.index(plan.time(), width), width);
            routines.sum(work, order);
            System.arraycopy(
                    work,
                    WorkArray.index(plan.summed(0), width),
                    work,
                    WorkArray.index(plan.variations(0), width),
                    plan.dimension * plan.paddedColumns * width);
        }
    }
}
