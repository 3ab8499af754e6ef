package org.matrizant.worker;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.pekko.util.ByteString;
import org.matrizant.protocol.Result;
import org.matrizant.protocol.ToWorker;
import org.matrizant.protocol.Wire;
import org.matrizant.protocol.work.Budget;
import org.matrizant.protocol.work.Kinds;
import org.matrizant.protocol.work.Progress;
import org.matrizant.protocol.work.WorkKind;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The work itself, and the threads that do it. */
public final class Computation {
    private static final Logger LOG = LoggerFactory.getLogger(Computation.class);

    /** A result that is too large is computed again with less of the budget, down to one part in so many. */
    private static final int LEAST_SHARE = 64;

    private Computation() {}

    static ExecutorService pool(int threads) {
        AtomicInteger count = new AtomicInteger();
        return Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "matrizant-compute-" + count.incrementAndGet());
            thread.setDaemon(true);
            return thread;
        });
    }

    /** An exception would come again on any worker, so it ends that piece of work at once. */
    public static Result of(ToWorker.Advance order) {
        try {
            // A result that does not fit would be dropped on its way, and computed again for ever.
            for (int share = 1; share <= LEAST_SHARE; share *= 4) {
                Budget budget = new Budget(
                        order.budget().bytes() / share, order.budget().steps() / share);
                Result result = advance(Kinds.named(order.ticket().kind()), order, budget);
                if (Wire.fits(result.items(), result.checkpoint())) {
                    return result;
                }
            }
            return Result.failed(
                    order.checkpoint(),
                    "one segment's results do not fit in a message of " + Wire.FRAME_BYTES / 1024 + " KiB");
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            LOG.atDebug()
                    .addKeyValue("campaign", order.campaign())
                    .addKeyValue(order.ticket().kind(), order.name())
                    .setCause(e)
                    .log("A segment failed");
            return Result.failed(order.checkpoint(), "internal error: " + e);
        }
    }

    private static <D, C, I> Result advance(WorkKind<D, C, I> kind, ToWorker.Advance order, Budget budget) {
        ByteString from = order.checkpoint();
        Progress<C, I> progress = kind.advance(
                kind.definitions().read(order.definition().toArrayUnsafe()),
                from == null ? null : kind.checkpoints().read(from.toArrayUnsafe()),
                budget);
        C next = progress.checkpoint();
        return new Result(
                progress.items().stream()
                        .map(item -> ByteString.fromArrayUnsafe(kind.items().write(item)))
                        .toList(),
                next == null
                        ? null
                        : ByteString.fromArrayUnsafe(kind.checkpoints().write(next)),
                progress.done(),
                progress.failure());
    }
}
