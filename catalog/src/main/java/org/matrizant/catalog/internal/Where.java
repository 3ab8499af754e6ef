package org.matrizant.catalog.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.matrizant.catalog.sql.Sql;

/** A WHERE clause and its values, as they are put together. */
public final class Where {
    private final List<String> conditions = new ArrayList<>(List.of("1 = 1"));
    private final List<Object> values = new ArrayList<>();

    public Where and(String condition, Object... bound) {
        conditions.add("(" + condition + ")");
        Collections.addAll(values, bound);
        return this;
    }

    /** Adds nothing for an empty collection. */
    public Where among(String column, Collection<?> allowed) {
        return allowed.isEmpty() ? this : and(column + " IN (" + Sql.marks(allowed.size()) + ")", allowed.toArray());
    }

    public Where copy() {
        return new Where().and(String.join(" AND ", conditions), values());
    }

    public String text() {
        return " WHERE " + String.join(" AND ", conditions);
    }

    public Object[] values() {
        return values.toArray();
    }
}
