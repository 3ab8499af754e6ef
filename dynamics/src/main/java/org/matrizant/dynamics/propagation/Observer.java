package org.matrizant.dynamics.propagation;

/** Looks at each step of an orbit. */
@FunctionalInterface
public interface Observer {
    /** Returns whether to go on. */
    boolean observe(Step step);
}
