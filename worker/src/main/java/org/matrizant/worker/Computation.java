package org.matrizant.worker;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.matrizant.continuation.shooting.Effort;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.protocol.ToWorker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The work itself, and the threads that do it. */
final class Computation {
    private static final Logger LOG = LoggerFactory.getLogger(Computation.class);

    private Computation() {}

    static ExecutorService pool(int threads) {
        AtomicInteger count = new AtomicInteger();
        return Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "matrizant-compute-" + count.incrementAndGet());
            thread.setDaemon(true);
            return thread;
        });
    }

    /** An exception would come again on any worker, so it ends that side of the family at once. */
    static Segment of(ToWorker.Advance order) {
        try {
            return order.family().advance(order.ticket().side(), order.frontier(), order.budget());
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            LOG.atDebug()
                    .addKeyValue("campaign", order.campaign())
                    .addKeyValue("family", order.name())
                    .setCause(e)
                    .log("A segment failed");
            return Segment.ended(
                    order.frontier(), new Ending(Ending.Reason.FAILED, "internal error: " + e), Effort.NONE);
        }
    }
}
