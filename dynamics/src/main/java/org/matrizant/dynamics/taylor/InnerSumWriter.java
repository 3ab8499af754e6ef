package org.matrizant.dynamics.taylor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Generates the inner sums of all {@link Convolutions} for order k, one convolution to a lane. */
final class InnerSumWriter {
    /** With two accumulators each, these fit the 16 registers of AVX2. */
    private static final int VECTORS_PER_LOOP = 4;

    /** Likewise where the operands are shared, and so need fewer registers. */
    private static final int SUMS_PER_BATCHED_LOOP = 6;

    /** Bounds the search for such sums in a large system. */
    private static final int CANDIDATES = 32;

    private InnerSumWriter() {}

    static Assembly.Subroutine write(Assembly assembly, Plan plan) {
        List<Integer> offsets = IntStream.range(0, plan.paddedLanes / plan.width)
                .mapToObj(i -> i * plan.width)
                .toList();
        List<List<Integer>> runs = assembly.isBatched()
                ? sharingOperands(plan, offsets, SUMS_PER_BATCHED_LOOP + (assembly.hasManyRegisters() ? 1 : 0))
                : Assembly.runs(offsets, offset -> 1, VECTORS_PER_LOOP);
        return assembly.sequence("innerSums", runs.size(), i -> code -> write(code, plan, runs.get(i)));
    }

    /** Loads bound these loops, so the sums of each are picked to have series in common. */
    private static List<List<Integer>> sharingOperands(Plan plan, List<Integer> lanes, int most) {
        Map<Integer, List<Integer>> waiting = new LinkedHashMap<>();
        lanes.forEach(lane -> waiting.put(
                lane, Stream.of(plan.left(lane), plan.right(lane)).distinct().toList()));
        List<List<Integer>> runs = new ArrayList<>();
        while (!waiting.isEmpty()) {
            List<Integer> run = new ArrayList<>();
            Set<Integer> loaded = new HashSet<>();
            while (run.size() < most && !waiting.isEmpty()) {
                Map.Entry<Integer, List<Integer>> next = waiting.entrySet().stream()
                        .limit(CANDIDATES)
                        .min(Comparator.comparingLong(lane -> lane.getValue().stream()
                                .filter(slot -> !loaded.contains(slot))
                                .count()))
                        .orElseThrow();
                run.add(next.getKey());
                loaded.addAll(next.getValue());
                waiting.remove(next.getKey());
            }
            runs.add(run);
        }
        return runs;
    }

    /** Sums from the middle outwards, so that the coefficients stored last are loaded last. */
    private static void write(Code code, Plan plan, List<Integer> lanes) {
        int k = code.argument();
        int[] rising = lanes.stream().mapToInt(lane -> code.accumulator()).toArray();
        int[] falling = lanes.stream().mapToInt(lane -> code.accumulator()).toArray();
        int one = code.integer(1);
        int zero = code.integer(0);
        int end = code.affine(k, plan.stride, 0);
        int low = code.affine(code.combine(code.affine(k, 1, -1), GeneratorAdapter.SHR, one), plan.stride, 0);
        int high = code.combine(end, GeneratorAdapter.SUB, low);
        code.ifLess(code.combine(k, GeneratorAdapter.AND, one), one, () -> {
            int middle = code.affine(low, 1, plan.stride);
            accumulate(code, plan, lanes, middle, middle, rising);
        });
        code.whileLess(zero, low, () -> {
            accumulate(code, plan, lanes, high, low, rising);
            accumulate(code, plan, lanes, low, high, falling);
            code.increase(low, -plan.stride);
            code.increase(high, plan.stride);
        });
        for (int i = 0; i < lanes.size(); i++) {
            int lane = i;
            code.storeWide(Code.ABSOLUTE, plan.innerSum(lanes.get(i)), () -> {
                code.get(rising[lane]);
                code.get(falling[lane]);
                code.addWide();
            });
        }
    }

    private static void accumulate(Code code, Plan plan, List<Integer> lanes, int left, int right, int[] sums) {
        Map<List<Integer>, Integer> loaded = new HashMap<>();
        for (int i = 0; i < lanes.size(); i++) {
            for (List<Integer> address :
                    List.of(List.of(left, plan.left(lanes.get(i))), List.of(right, plan.right(lanes.get(i))))) {
                code.get(loaded.computeIfAbsent(address, key -> code.loaded(key.get(0), key.get(1))));
            }
            code.accumulate(sums[i]);
        }
    }
}
