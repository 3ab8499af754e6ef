package org.matrizant.cli;

import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Campaign;
import org.matrizant.dynamics.taylor.Kernel;
import org.matrizant.dynamics.taylor.Lanes;
import picocli.CommandLine.Option;

/** How a process computes. Neither option changes a bit of the result. */
final class ComputeOptions {
    /** So many repay the compiling of their kernels. */
    private static final int MANY_FAMILIES = 4;

    @Option(names = "--threads", paramLabel = "N", description = "Threads that compute (default: one for each core).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--kernel", paramLabel = "K", description = "vector (the default) or scalar.")
    @Nullable
    Lanes kernel;

    /** Has the kernels compiled early for a campaign that is large enough. */
    static void expect(Campaign campaign) {
        if (campaign.families().size() >= MANY_FAMILIES || campaign.branches().depth() > 0) {
            Kernel.expectMuchWork();
        }
    }

    /** Chooses the kernel for this process, and returns the number of threads. */
    int apply() {
        if (kernel != null) {
            System.setProperty(Lanes.PROPERTY, kernel.name());
        }
        VectorModule.prefer();
        return Converters.within("--threads", threads, 1, 1024);
    }
}
