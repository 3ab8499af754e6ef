package org.matrizant.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.matrizant.catalog.sql.Sql;

/** A WHERE clause and its values, as they are put together. */
final class Where {
    private final List<String> conditions = new ArrayList<>(List.of("1 = 1"));
    private final List<Object> values = new ArrayList<>();

    Where and(String condition, Object... bound) {
        conditions.add("(" + condition + ")");
        Collections.addAll(values, bound);
        return this;
    }

    /** Adds nothing for an empty collection. */
    Where among(String column, Collection<?> allowed) {
        return allowed.isEmpty() ? this : and(column + " IN (" + Sql.marks(allowed.size()) + ")", allowed.toArray());
    }

    Where copy() {
        return new Where().and(String.join(" AND ", conditions), values());
    }

    String text() {
        return " WHERE " + String.join(" AND ", conditions);
    }

    Object[] values() {
        return values.toArray();
    }
}
