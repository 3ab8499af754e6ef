package org.matrizant.dynamics.taylor;

/**
 * A kernel that is read off tables, to the bits of generated code. It is slower than that code, but all kernels share
 * its few loops, whereas the JIT takes from half a second to several to make a generated class fast. Safe to share
 * between threads.
 */
final class Interpreter {
    final Plan plan;
    private final ValueTable values;
    private final SeriesTable coefficients;
    private final VariationTable variations;

    /** For a plan with no lanes side by side. */
    Interpreter(Plan plan) {
        this.plan = plan;
        values = new ValueTable(plan.graph, plan.values);
        coefficients = new SeriesTable(plan);
        variations = new VariationTable(plan);
    }

    boolean serves() {
        return variations.sumsAlike();
    }

    /** The routines of one orbit, for one thread. */
    Routines routines(int highestOrder) {
        SeriesTable.Room room = coefficients.room(highestOrder);

        return new Routines() {
            @Override
            public void evaluate(double[] work, int unused) {
                values.evaluate(work);
            }

            @Override
            public void expand(double[] work, int order) {
                values.evaluate(work);
                coefficients.expand(work, room, order);
                variations.expand(work, order);
            }

            @Override
            public void sum(double[] work, int order) {
                variations.sum(work, order);
            }

            @Override
            public void increments(double[] work, int order) {
                throw new IllegalStateException("a batch is never interpreted");
            }
        };
    }
}
