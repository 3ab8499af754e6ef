package org.matrizant.protocol.work;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** The kinds of work that are registered. */
public final class Kinds {
    private static final Map<String, WorkKind<?, ?, ?>> ALL = load();

    private Kinds() {}

    private static Map<String, WorkKind<?, ?, ?>> load() {
        Map<String, WorkKind<?, ?, ?>> all = new TreeMap<>();
        for (WorkKind<?, ?, ?> kind : ServiceLoader.load(WorkKind.class, Kinds.class.getClassLoader())) {
            if (all.put(kind.name(), kind) != null) {
                throw new IllegalStateException("two kinds of work are named '" + kind.name() + "'");
            }
        }
        return all;
    }

    /** In the order of their names. */
    public static List<WorkKind<?, ?, ?>> all() {
        return List.copyOf(ALL.values());
    }

    public static WorkKind<?, ?, ?> named(String name) {
        WorkKind<?, ?, ?> kind = ALL.get(name);
        if (kind == null) {
            throw new IllegalArgumentException("this node knows no kind of work named '" + name + "'");
        }
        return kind;
    }
}
