package org.matrizant.dynamics.taylor;

/** How a kernel does the arithmetic that runs side by side. Both kinds give the same bits. */
public enum Lanes {
    /** The Vector API, at the processor's preferred width. Needs {@code --add-modules jdk.incubator.vector}. */
    VECTOR,
    /** Plain doubles, in the same order of operations. */
    SCALAR;

    /** Set this system property to {@code scalar} to turn the Vector API off. */
    public static final String PROPERTY = "matrizant.kernel";

    /** Vector lanes, unless the JVM lacks the module or {@link #PROPERTY} says otherwise. */
    public static Lanes preferred() {
        String asked = System.getProperty(PROPERTY);
        boolean available =
                ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                        || ("vector".equalsIgnoreCase(asked) && wasLoadedLater());
        return available && !"scalar".equalsIgnoreCase(asked) ? VECTOR : SCALAR;
    }

    /** A module that a program has loaded after its start is in no layer that can be asked. */
    private static boolean wasLoadedLater() {
        try {
            Class.forName("jdk.incubator.vector.VectorSpecies", false, null);
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /** The doubles in one operation. The module is reached by name so that nothing compiles against it. */
    public int width() {
        if (this == SCALAR) {
            return 1;
        }
        try {
            Object species = Class.forName("jdk.incubator.vector.DoubleVector")
                    .getField("SPECIES_PREFERRED")
                    .get(null);
            return (Integer) Class.forName("jdk.incubator.vector.VectorSpecies")
                    .getMethod("length")
                    .invoke(species);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("vector lanes need the JVM option --add-modules jdk.incubator.vector", e);
        }
    }
}
