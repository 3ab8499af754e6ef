package org.matrizant.catalog;

import org.matrizant.catalog.sql.Database;

/** A catalog of periodic orbits. Safe to share between threads, and between processes. */
public final class Catalog implements AutoCloseable {
    private final Database database;

    private Catalog(Database database) {
        this.database = database;
    }

    /** Opens the catalog in a SQLite file, which is made when it is missing. */
    public static Catalog openOrCreate(String location) {
        return new Catalog(Database.open(location, true));
    }

    /** Opens a catalog that exists. */
    public static Catalog open(String location) {
        return new Catalog(Database.open(location, false));
    }

    /** Where it is, fit to print. */
    public String location() {
        return database.location();
    }

    public Campaigns campaigns() {
        return new Campaigns(database);
    }

    public Families families() {
        return new Families(database);
    }

    public Frontiers frontiers() {
        return new Frontiers(database);
    }

    public Orbits orbits() {
        return new Orbits(database);
    }

    @Override
    public void close() {
        database.close();
    }
}
