package org.matrizant.dynamics.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The dynamics that have been compiled lately, so that each is compiled once and only when it is needed. */
final class Compiled {
    private static final int KEPT = 64;
    private static final Map<Object, Dynamics> BY_KEY = new LinkedHashMap<>(KEPT, 0.75f, true);

    private Compiled() {}

    static synchronized Dynamics of(List<?> key, Supplier<Dynamics> compile) {
        Dynamics dynamics = BY_KEY.computeIfAbsent(key, unused -> compile.get());
        if (BY_KEY.size() > KEPT) {
            BY_KEY.remove(BY_KEY.keySet().iterator().next());
        }
        return dynamics;
    }
}
