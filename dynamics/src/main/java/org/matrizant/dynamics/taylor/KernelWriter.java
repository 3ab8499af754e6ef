package org.matrizant.dynamics.taylor;

/** Generates the class of a kernel. */
final class KernelWriter {
    private KernelWriter() {}

    /** With several orbits it is a batch, which runs the scalar twin's operations, each on a vector of them. */
    static Routines write(Plan plan, Lanes lanes, int orbits) {
        Assembly assembly = new Assembly(lanes, orbits);
        Assembly.Subroutine values = ValueWriter.write(assembly, plan.graph, plan.values);
        Assembly.Subroutine head = CoefficientWriter.writeHead(assembly, plan);
        Assembly.Subroutine innerSums = InnerSumWriter.write(assembly, plan);
        Assembly.Subroutine coefficients = CoefficientWriter.write(assembly, plan);
        Assembly.Subroutine variations = VariationWriter.writeRecurrence(assembly, plan);
        Assembly.Subroutine horner = VariationWriter.writeSum(assembly, plan);
        assembly.implement("expand", code -> {
            int k = code.integer(0);
            int previous = code.integer(0);
            values.call(code, k);
            head.call(code, k);
            code.increase(k, 1);
            // The variations, one order behind, fill the time that the coefficients wait for their inner sums.
            // Those of a batch come afterwards, since the two do not fit the first cache together.
            Runnable nextVariations = () -> {
                variations.call(code, previous);
                code.increase(previous, 1);
            };
            int order = code.argument();
            code.whileLess(k, order, () -> {
                innerSums.call(code, k);
                if (!assembly.isBatched()) {
                    nextVariations.run();
                }
                coefficients.call(code, k);
                code.increase(k, 1);
            });
            code.whileLess(previous, order, nextVariations);
        });
        assembly.implement("sum", code -> horner.call(code, code.argument()));
        if (assembly.isBatched()) {
            Assembly.Subroutine increments = IncrementWriter.write(assembly, plan);
            assembly.implement("increments", code -> increments.call(code, code.argument()));
        }
        return assembly.load();
    }
}
