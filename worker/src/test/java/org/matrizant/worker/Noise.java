package org.matrizant.worker;

import java.util.List;
import java.util.Random;
import org.matrizant.protocol.work.Budget;
import org.matrizant.protocol.work.Progress;

/** Gives so many random numbers at once, whatever the budget. */
public class Noise extends Countdown {
    @Override
    public String name() {
        return "noise";
    }

    @Override
    public Progress<Long, Long> advance(Long count, Long from, Budget budget) {
        List<Long> numbers = new Random(1).longs(count).boxed().toList();
        return new Progress<>(numbers, null, true);
    }
}
