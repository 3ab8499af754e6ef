package org.matrizant.dynamics.taylor;

import java.util.List;
import java.util.stream.IntStream;

/** Generates what {@link Series} does for one orbit to sum its state's series, for all the orbits of a batch at once. */
final class IncrementWriter {
    /** With the time, these fit the 16 registers of AVX2. */
    private static final int ACCUMULATORS = 8;

    private IncrementWriter() {}

    /** It takes the order as its k, and leaves each variable's increment in that variable's scratch slot. */
    static Assembly.Subroutine write(Assembly assembly, Plan plan) {
        List<List<Integer>> runs =
                Assembly.runs(IntStream.range(0, plan.dimension).boxed().toList(), variable -> 1, ACCUMULATORS);
        return assembly.sequence("increments", runs.size(), i -> code -> write(code, plan, runs.get(i)));
    }

    private static void write(Code code, Plan plan, List<Integer> variables) {
        int time = code.loaded(Code.ABSOLUTE, plan.time());
        int[] sums = variables.stream().mapToInt(variable -> code.accumulator()).toArray();
        int row = code.affine(code.argument(), plan.stride, 0);
        code.whileLess(code.integer(0), row, () -> {
            for (int i = 0; i < sums.length; i++) {
                code.horner(sums[i], time, row, plan.state(variables.get(i)));
            }
            code.increase(row, -plan.stride);
        });
        for (int i = 0; i < sums.length; i++) {
            int sum = sums[i];
            code.horner(sum, time, Code.ABSOLUTE, plan.values.remainder(variables.get(i)));
            code.storeWide(Code.ABSOLUTE, plan.scratch(variables.get(i)), () -> code.get(sum));
        }
    }
}
