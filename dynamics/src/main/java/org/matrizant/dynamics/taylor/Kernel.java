package org.matrizant.dynamics.taylor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Equations compiled to code that expands their flow in Taylor series. Safe to share between threads. */
public final class Kernel {
    private static final int KEPT = 64;

    private record Key(Equations equations, Variations variations, Lanes lanes, boolean batched) {}

    /** Parameters are read at run time, so one class, compiled once by the JIT, serves every mass ratio. */
    private static final Map<Key, Kernel> COMPILED = new LinkedHashMap<>(KEPT, 0.75f, true);

    private final Plan plan;
    private final Routines routines;

    private final int orbits;

    private Kernel(Key key) {
        // A batch runs the scalar twin's operations, each on a vector of orbits.
        orbits = key.batched() ? key.lanes().width() : 1;
        plan = new Plan(
                key.equations(),
                key.variations(),
                key.batched() ? 1 : key.lanes().width());
        Assembly assembly = new Assembly(key.lanes(), orbits);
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
        routines = assembly.load();
    }

    /** Compiles the equations, or returns the kernel that was compiled for equal ones. */
    public static Kernel of(Equations equations, Variations variations, Lanes lanes) {
        return of(new Key(equations, variations, lanes, false));
    }

    /** The same for a {@link Batch}. */
    public static Kernel batched(Equations equations, Variations variations, Lanes lanes) {
        return of(new Key(equations, variations, lanes, lanes == Lanes.VECTOR));
    }

    private static Kernel of(Key key) {
        synchronized (COMPILED) {
            Kernel kernel = COMPILED.computeIfAbsent(key, Kernel::new);
            if (COMPILED.size() > KEPT) {
                COMPILED.remove(COMPILED.keySet().iterator().next());
            }
            return kernel;
        }
    }

    /** The products of series in one order, which set the cost of a step. */
    public int convolutions() {
        return plan.convolutions.lanes().size();
    }

    /** Room for the series of one orbit, to be used by one thread. */
    public Series series(int order, List<Double> parameters) {
        return new Series(plan, routines, order, parameters, WorkArray.of(plan.size(order), orbits), orbits, 0);
    }

    /** Room for those of as many orbits as the kernel takes at once. */
    public Batch batch(int order, List<Double> parameters) {
        return new Batch(plan, routines, orbits, order, parameters);
    }
}
