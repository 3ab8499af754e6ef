package org.matrizant.bench;

/** Runs the comparisons. */
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) throws Exception {
        KernelComparison.run();
    }
}
