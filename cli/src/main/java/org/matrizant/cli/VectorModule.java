package org.matrizant.cli;

import org.matrizant.dynamics.taylor.Lanes;

/**
 * Loads the Vector API into a running JVM, which would warn at each start if it were asked with --add-modules. That
 * takes an internal class, which the jar's manifest exports. Where it fails the launcher gives the flag after all.
 */
final class VectorModule {
    private VectorModule() {}

    /** Turns vector lanes on, unless scalar ones were asked for or are faster. Both give the same bits. */
    static void prefer() {
        String asked = System.getProperty(Lanes.PROPERTY);
        // Only the optimising compiler makes instructions of the API. Without it, vectors are several times slower.
        boolean optimises = !System.getProperty("java.vm.info", "").matches("(?s).*(emulated-client|interpreted).*");
        if (Lanes.preferred() == Lanes.SCALAR
                && (asked == null ? optimises : !asked.equalsIgnoreCase("scalar"))
                && load()) {
            System.setProperty(Lanes.PROPERTY, Lanes.VECTOR.name());
        }
    }

    private static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
            return true;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            return false;
        }
    }

    /** The launcher's question, answered by the exit status. */
    public static void main(String[] arguments) {
        System.exit(load() && Lanes.VECTOR.width() > 0 ? 0 : 1);
    }
}
