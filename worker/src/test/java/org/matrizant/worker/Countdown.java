package org.matrizant.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.LongStream;
import org.matrizant.protocol.work.Budget;
import org.matrizant.protocol.work.Form;
import org.matrizant.protocol.work.Progress;
import org.matrizant.protocol.work.WorkKind;

/** Counts down to 1, a number for each step of the budget. */
public class Countdown implements WorkKind<Long, Long, Long>, Form<Long> {
    @Override
    public String name() {
        return "countdown";
    }

    @Override
    public Progress<Long, Long> advance(Long start, Long from, Budget budget) {
        long first = from == null ? start : from;
        long next = Math.max(0, first - budget.steps());
        return new Progress<>(
                LongStream.iterate(first, n -> n > next, n -> n - 1).boxed().toList(), next, next == 0);
    }

    @Override
    public Form<Long> definitions() {
        return this;
    }

    @Override
    public Form<Long> checkpoints() {
        return this;
    }

    @Override
    public Form<Long> items() {
        return this;
    }

    @Override
    public byte[] write(Long value) {
        return value.toString().getBytes(UTF_8);
    }

    @Override
    public Long read(byte[] bytes) {
        return Long.valueOf(new String(bytes, UTF_8));
    }
}
