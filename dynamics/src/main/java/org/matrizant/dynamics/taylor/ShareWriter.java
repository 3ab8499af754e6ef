package org.matrizant.dynamics.taylor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Generates, for a batch, the sum Σ Jⱼ Φₖ₋ⱼ of each entry of the Jacobian with each column of Φ. A batch waits for
 * its loads, so the sums go in blocks: the entries that multiply one row of Φ, by several of its columns.
 */
final class ShareWriter {
    private static final int ENTRIES = 3;

    private record Block(List<Plan.Entry> entries, List<Integer> columns) {}

    private ShareWriter() {}

    static Assembly.Subroutine write(Assembly assembly, Plan plan) {
        List<Block> blocks = new ArrayList<>();
        List<Integer> columns = IntStream.range(0, plan.columns).boxed().toList();
        for (int row : columns) {
            List<Plan.Entry> entries = plan.jacobian.stream()
                    .filter(entry -> entry.column() == row && VariationWriter.convolved(plan, entry))
                    .toList();
            for (List<Plan.Entry> some : Assembly.runs(entries, entry -> 1, ENTRIES)) {
                Assembly.runs(columns, column -> 1, assembly.hasManyRegisters() ? 7 : 3)
                        .forEach(run -> blocks.add(new Block(some, run)));
            }
        }
        return assembly.sequence("shares", blocks.size(), i -> code -> write(code, plan, blocks.get(i)));
    }

    private static void write(Code code, Plan plan, Block block) {
        int jacobian = code.affine(code.argument(), plan.stride, 0);
        int variation = code.integer(0);
        int width = block.columns().size();
        int[] sums = IntStream.range(0, block.entries().size() * width)
                .map(i -> code.accumulator())
                .toArray();
        code.whileLess(code.integer(-1), jacobian, () -> {
            int[] factors = block.entries().stream()
                    .mapToInt(entry -> code.loaded(jacobian, plan.jacobian(entry.node())))
                    .toArray();
            for (int c = 0; c < width; c++) {
                int operand = code.loaded(
                        variation,
                        plan.variations(block.entries().get(0).column())
                                + block.columns().get(c));
                for (int e = 0; e < factors.length; e++) {
                    code.get(factors[e]);
                    code.get(operand);
                    code.accumulate(sums[e * width + c]);
                }
            }
            code.increase(jacobian, -plan.stride);
            code.increase(variation, plan.stride);
        });
        for (int i = 0; i < sums.length; i++) {
            int sum = sums[i];
            code.storeWide(
                    Code.ABSOLUTE,
                    plan.share(block.entries().get(i / width), block.columns().get(i % width)),
                    () -> code.get(sum));
        }
    }
}
