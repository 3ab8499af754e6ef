package org.matrizant.catalog;

import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.internal.Store;
import org.matrizant.catalog.sql.Database;

/** A catalog of periodic orbits. Safe to share between threads, and between processes. */
public final class Catalog implements AutoCloseable {
    private final Database database;

    private Catalog(Database database) {
        this.database = database;
    }

    /** Opens the catalog in a SQLite file or at a {@code jdbc:postgresql:} address, and makes it when it is missing. */
    public static Catalog openOrCreate(String location) {
        return openOrCreate(location, null);
    }

    public static Catalog openOrCreate(String location, @Nullable String password) {
        return new Catalog(Database.open(location, password, true));
    }

    /** Opens a catalog that exists. */
    public static Catalog open(String location) {
        return open(location, null);
    }

    public static Catalog open(String location, @Nullable String password) {
        return new Catalog(Database.open(location, password, false));
    }

    /** Whether several machines can reach the catalog at this location. */
    public static boolean isShared(String location) {
        return Database.isServer(location);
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
        return new Frontiers(store());
    }

    public Plans plans() {
        return new Plans(database);
    }

    /** For the coordinator. No part of the library. */
    public Store store() {
        return new Store(database, NumericsVersions.own());
    }

    public Site site() {
        return new Site(database);
    }

    public Orbits orbits() {
        return new Orbits(database);
    }

    @Override
    public void close() {
        database.close();
    }
}
