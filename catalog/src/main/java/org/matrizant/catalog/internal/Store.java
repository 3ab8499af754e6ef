package org.matrizant.catalog.internal;

import org.matrizant.catalog.sql.Database;

/**
 * The coordinator's side of a catalog.
 *
 * @param numerics the version that is recorded with each result
 */
public record Store(Database database, int numerics) {
    public EndStore ends() {
        return new EndStore(database, numerics);
    }

    public PlanStore plans() {
        return new PlanStore(database);
    }

    /** Shows a campaign as running until the result is closed, or this process ends. */
    public Attendance attend(String campaign) {
        return new Attendance(database, campaign);
    }

    public TaskStore tasks() {
        return new TaskStore(database, numerics);
    }

    /** Orbits that are stored under a family's id. */
    public OrbitQuery orbits(long family, String name, OrbitFilter filter) {
        return OrbitQuery.of(database, family, name, filter);
    }
}
