package org.matrizant.dynamics.taylor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Generates Φₖ₊₁ = Σ Jⱼ Φₖ₋ⱼ / (k + 1) and the sum of that series, with the columns of Φ as lanes. */
final class VariationWriter {
    /** Enough independent sums to hide the latency of a multiply-add, and few enough for AVX2's registers. */
    static final int ACCUMULATORS = 9;

    private static final int CONSTANTS_PER_METHOD = 36;

    private final Plan plan;
    private final Code code;

    private VariationWriter(Plan plan, Code code) {
        this.plan = plan;
        this.code = code;
    }

    static Assembly.Subroutine writeRecurrence(Assembly assembly, Plan plan) {
        List<List<Integer>> runs = Assembly.runs(
                rows(plan),
                row -> entries(plan, row).stream()
                        .mapToDouble(entry -> convolved(plan, entry) ? CONSTANTS_PER_METHOD / ACCUMULATORS : 0)
                        .sum(),
                CONSTANTS_PER_METHOD);
        List<List<Integer>> bounded = runs.stream()
                .flatMap(run -> Assembly.runs(run, row -> entries(plan, row).size(), CONSTANTS_PER_METHOD).stream())
                .toList();
        boolean ahead = assembly.isBatched()
                && rows(plan).stream().allMatch(row -> entries(plan, row).size() <= ACCUMULATORS);
        Assembly.Subroutine shares = ahead ? ShareWriter.write(assembly, plan) : (caller, k) -> {};
        Assembly.Subroutine rest = assembly.sequence("variations", bounded.size(), i -> code -> {
            VariationWriter writer = new VariationWriter(plan, code);
            writer.forEachBlock(column -> writer.recurrence(bounded.get(i), column, ahead));
        });
        return (caller, k) -> {
            shares.call(caller, k);
            rest.call(caller, k);
        };
    }

    static Assembly.Subroutine writeSum(Assembly assembly, Plan plan) {
        List<List<Integer>> runs = Assembly.runs(rows(plan), row -> 1, ACCUMULATORS);
        return assembly.sequence("horner", runs.size(), i -> code -> {
            VariationWriter writer = new VariationWriter(plan, code);
            writer.forEachBlock(column -> writer.horner(runs.get(i), column));
        });
    }

    private static List<Integer> rows(Plan plan) {
        return IntStream.range(0, plan.columns == 0 ? 0 : plan.dimension)
                .boxed()
                .toList();
    }

    private static List<Plan.Entry> entries(Plan plan, int row) {
        return plan.jacobian.stream().filter(entry -> entry.row() == row).toList();
    }

    static boolean convolved(Plan plan, Plan.Entry entry) {
        return entry.column() < plan.dimension && plan.graph.varies(entry.node());
    }

    /** Runs {@code body} on each block of columns that one vector holds. */
    private void forEachBlock(IntConsumer body) {
        int column = code.integer(0);
        if (plan.paddedColumns == plan.width) {
            body.accept(column);
            return;
        }
        code.whileLess(column, code.integer(plan.paddedColumns), () -> {
            body.accept(column);
            code.increase(column, plan.width);
        });
    }

    private void recurrence(List<Integer> rows, int column, boolean ahead) {
        int k = code.argument();
        int top = code.affine(k, plan.stride, 0);
        Map<Plan.Entry, Integer> sums = new LinkedHashMap<>();
        for (int row : rows) {
            List<Integer> own = new ArrayList<>();
            int count = 0;
            for (Plan.Entry entry : entries(plan, row)) {
                if (convolved(plan, entry)) {
                    if (count < ACCUMULATORS) {
                        own.add(ahead ? code.loaded(column, plan.share(entry, 0)) : code.accumulator());
                    }
                    sums.put(entry, own.get(count++ % ACCUMULATORS));
                }
            }
        }
        if (!sums.isEmpty() && !ahead) {
            convolve(sums, top, column);
        }
        int inverse = code.reciprocal(code.affine(k, 1, 1));
        code.broadcast(() -> code.get(inverse));
        int scale = code.keepWide();
        int current = code.combine(top, GeneratorAdapter.ADD, column);
        for (int row : rows) {
            int total = code.accumulator();
            for (Plan.Entry entry : entries(plan, row)) {
                if (entry.column() == plan.dimension) {
                    force(entry, k, top, column, total);
                } else if (!convolved(plan, entry)) {
                    code.broadcast(() -> ValueWriter.push(code, plan.graph, plan.values, entry.node()));
                    code.loadWide(current, plan.variations(entry.column()));
                    code.accumulate(total);
                }
            }
            code.storeWide(current, plan.variations(row) + plan.stride, () -> {
                code.get(total);
                entries(plan, row).stream()
                        .map(sums::get)
                        .filter(Objects::nonNull)
                        .distinct()
                        .forEach(sum -> {
                            code.get(sum);
                            code.addWide();
                        });
                code.get(scale);
                code.multiplyWide();
            });
        }
    }

    private void convolve(Map<Plan.Entry, Integer> sums, int top, int column) {
        int jacobian = code.affine(top, 1, 0);
        int variation = code.affine(column, 1, 0);
        code.whileLess(code.integer(-1), jacobian, () -> {
            Map<Integer, Integer> factors = new HashMap<>();
            Map<Integer, Integer> operands = new HashMap<>();
            sums.forEach((entry, sum) -> {
                int factor = factors.computeIfAbsent(entry.node(), node -> {
                    code.broadcast(() -> code.load(jacobian, plan.jacobian(node)));
                    return code.keepWide();
                });
                int operand =
                        operands.computeIfAbsent(entry.column(), row -> code.loaded(variation, plan.variations(row)));
                code.get(factor);
                code.get(operand);
                code.accumulate(sum);
            });
            code.increase(jacobian, -plan.stride);
            code.increase(variation, plan.stride);
        });
    }

    /** Adds coefficient k of ∂f/∂parameter to the parameter's column. */
    private void force(Plan.Entry entry, int k, int top, int column, int total) {
        Consumer<Runnable> add = coefficient -> {
            code.broadcast(coefficient);
            code.loadWide(column, plan.parameterMask());
            code.accumulate(total);
        };
        if (plan.graph.varies(entry.node())) {
            add.accept(() -> code.load(top, plan.jacobian(entry.node())));
        } else {
            code.ifLess(
                    k,
                    code.integer(1),
                    () -> add.accept(() -> code.load(Code.ABSOLUTE, plan.values.value(entry.node()))));
        }
    }

    private void horner(List<Integer> rows, int column) {
        code.broadcast(() -> code.load(Code.ABSOLUTE, plan.time()));
        int time = code.keepWide();
        int[] sums = rows.stream().mapToInt(row -> code.accumulator()).toArray();
        int at = code.combine(code.affine(code.argument(), plan.stride, 0), GeneratorAdapter.ADD, column);
        code.whileLess(code.integer(-1), at, () -> {
            for (int i = 0; i < sums.length; i++) {
                code.horner(sums[i], time, at, plan.variations(rows.get(i)));
            }
            code.increase(at, -plan.stride);
        });
        for (int i = 0; i < sums.length; i++) {
            int sum = sums[i];
            code.storeWide(column, plan.summed(rows.get(i)), () -> code.get(sum));
        }
    }
}
