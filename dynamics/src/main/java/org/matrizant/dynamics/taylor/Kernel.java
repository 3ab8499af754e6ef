package org.matrizant.dynamics.taylor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Equations made ready to expand their flow in Taylor series. They are interpreted at first, and compiled once they have
 * been used enough to repay that; the bits are the same. Safe to share between threads.
 */
public final class Kernel {
    private static final int KEPT = 64;

    private static volatile boolean busy;

    record Key(Equations equations, Variations variations, Lanes lanes, boolean batched) {}

    /** Routines, and the layout on which they work. */
    record Program(Plan plan, Routines routines) {}

    /** Parameters are read at run time, so one class, compiled once by the JIT, serves every mass ratio. */
    private static final Map<Key, Kernel> KNOWN = new LinkedHashMap<>(KEPT, 0.75f, true);

    private final Interpreter interpreter;
    private final Lanes lanes;
    private final int orbits;
    private volatile @Nullable Program compiled;

    /** Threads may lose each other's counts, which only puts off the compiling. */
    private int interpreted;

    Kernel(Key key) {
        lanes = key.lanes();
        orbits = key.batched() ? lanes.width() : 1;
        interpreter = new Interpreter(new Plan(key.equations(), key.variations()));
    }

    /** The kernel of some equations. Equal ones share it. */
    public static Kernel of(Equations equations, Variations variations, Lanes lanes) {
        return of(new Key(equations, variations, lanes, false));
    }

    /** The same for a {@link Batch}. */
    public static Kernel batched(Equations equations, Variations variations, Lanes lanes) {
        return of(new Key(equations, variations, lanes, lanes == Lanes.VECTOR));
    }

    private static Kernel of(Key key) {
        synchronized (KNOWN) {
            Kernel kernel = KNOWN.computeIfAbsent(key, Kernel::new);
            if (KNOWN.size() > KEPT) {
                KNOWN.remove(KNOWN.keySet().iterator().next());
            }
            return kernel;
        }
    }

    /** Compiles it now, for a caller who knows that there is much to do. */
    public Kernel compile() {
        program();
        return this;
    }

    private synchronized Program program() {
        Program program = compiled;
        if (program == null) {
            Plan plan = interpreter.plan.widened(orbits > 1 ? 1 : lanes.width());
            program = new Program(plan, KernelWriter.write(plan, lanes, orbits));
            compiled = program;
        }
        return program;
    }

    /** Counts an expansion that is to be interpreted, or returns the code that is to do it instead. */
    @Nullable
    Program successor() {
        return ++interpreted > patience() ? program() : compiled;
    }

    /**
     * A class costs from 0.3 s to 1 s until it is warm, which about 25,000 expansions repay, and one family seldom takes
     * so many. In a long run the restricted problem's kernel, of 21 products, is sure to, and a chart's, of 430, less so.
     */
    private int patience() {
        return busy ? 10 * convolutions() : 25_000;
    }

    /** Says that this process will compute for more than a few seconds, so that its kernels are compiled sooner. */
    public static void expectMuchWork() {
        busy = true;
    }

    /** The products of series in one order, which set the cost of a step. */
    public int convolutions() {
        return interpreter.plan.convolutions.lanes().size();
    }

    /** Room for the series of one orbit, to be used by one thread. */
    public Series series(int order, List<Double> parameters) {
        boolean interprets = compiled == null && orbits == 1 && interpreter.serves();
        Program program = interprets ? new Program(interpreter.plan, interpreter.routines(order)) : program();
        double[] work = WorkArray.of(program.plan().size(order) + VariationTable.BLOCK, orbits);
        return new Series(interprets ? this : null, program, order, parameters, work, orbits, 0);
    }

    /** Room for those of as many orbits as the kernel takes at once. */
    public Batch batch(int order, List<Double> parameters) {
        return new Batch(program(), orbits, order, parameters);
    }
}
