package org.matrizant.cli;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;

/** The kernels round a·b + c once. With no instruction for that, the JVM computes it in BigDecimal. */
final class FusedMultiplyAdd {
    private static final String MISSING = "this JVM has no fused multiply-add (FMA), without which a family takes far"
            + " too long. The processor lacks it, a virtual machine hides it, or -XX:-UseFMA is set."
            + " Give a virtual machine its host's type of CPU, and use a JVM built for the processor";

    private static final int TRIALS = 50;

    /** Far above an interpreted call of the instruction, and below the arithmetic that replaces it. */
    private static final long SLOW_NANOS = 1000;

    private FusedMultiplyAdd() {}

    /** For a command that would not end in any useful time. */
    static void require(String consequence) throws IOException {
        if (!isPresent()) {
            throw new IOException(consequence + ": " + MISSING);
        }
    }

    /** For one that integrates a few orbits. */
    static void warn(Streams streams) {
        if (!isPresent()) {
            streams.err().println("Warning: " + MISSING);
        }
    }

    /** Asking the JVM loads its management classes, so it is asked only when the clock leaves a doubt. */
    private static boolean isPresent() {
        if (isQuick()) {
            return true;
        }
        try {
            return Boolean.parseBoolean(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("UseFMA")
                    .getValue());
        } catch (RuntimeException | LinkageError notHotSpot) {
            return true;
        }
    }

    private static boolean isQuick() {
        double x = Math.fma(0.1, 0.7, 1e-200);
        long start = System.nanoTime();
        for (int i = 0; i < TRIALS; i++) {
            x = Math.fma(x, 0.7, 1e-200);
        }
        return x > 0 && System.nanoTime() - start < TRIALS * SLOW_NANOS;
    }
}
