package org.matrizant.bench;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.apache.pekko.util.ByteString;
import org.jspecify.annotations.Nullable;
import org.matrizant.protocol.Result;
import org.matrizant.protocol.ToWorker;
import org.matrizant.worker.Computation;

/** Results of real work with their processor times, which simulated workers replay. What it lacks is computed. */
final class Recording {
    /** A result, and the nanoseconds that it took. */
    record Take(Result result, long nanos) {}

    private final Map<String, Take> takes = new ConcurrentHashMap<>();
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);
    final AtomicLong replayed = new AtomicLong();
    final AtomicLong computed = new AtomicLong();
    final AtomicLong busyNanos = new AtomicLong();

    private static String key(ByteString definition, @Nullable ByteString checkpoint) {
        return definition.utf8String() + (checkpoint == null ? "" : checkpoint.utf8String());
    }

    Take of(byte[] definition, @Nullable ByteString checkpoint) {
        return requireNonNull(takes.get(key(ByteString.fromArrayUnsafe(definition), checkpoint)));
    }

    /** Answers no sooner than a worker with a core of its own would. */
    Result answer(ToWorker.Advance order) {
        long start = System.nanoTime();
        String key = key(order.definition(), order.checkpoint());
        Take take = takes.get(key);
        (take == null ? computed : replayed).incrementAndGet();
        if (take == null) {
            take = record(order);
            if (take == null) {
                return Result.failed(order.checkpoint(), "the worker has been stopped");
            }
            takes.put(key, take);
        }
        busyNanos.addAndGet(take.nanos());
        for (long end = start + take.nanos();
                System.nanoTime() < end && !Thread.currentThread().isInterrupted(); ) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
        return take.result();
    }

    private @Nullable Take record(ToWorker.Advance order) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        cores.acquireUninterruptibly();
        try {
            long start = clock.getCurrentThreadCpuTime();
            return Thread.currentThread().isInterrupted()
                    ? null
                    : new Take(Computation.of(order), clock.getCurrentThreadCpuTime() - start);
        } finally {
            cores.release();
        }
    }
}
