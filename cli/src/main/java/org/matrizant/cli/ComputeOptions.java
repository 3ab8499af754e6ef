package org.matrizant.cli;

import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.taylor.Lanes;
import picocli.CommandLine.Option;

/** How a process computes. Neither option changes a bit of the result. */
final class ComputeOptions {
    @Option(names = "--threads", paramLabel = "N", description = "Threads that compute (default: one for each core).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--kernel", paramLabel = "K", description = "vector (the default) or scalar.")
    @Nullable
    Lanes kernel;

    /** Chooses the kernel for this process, and returns the number of threads. */
    int apply() {
        if (kernel != null) {
            System.setProperty(Lanes.PROPERTY, kernel.name());
        }
        VectorModule.prefer();
        return Converters.within("--threads", threads, 1, 1024);
    }
}
