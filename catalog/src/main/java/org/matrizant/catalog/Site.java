package org.matrizant.catalog;

import org.matrizant.catalog.sql.Database;

/**
 * Where the catalog's cluster is: the address of one of its coordinators, renewed while that one lives. Pekko cannot
 * merge two clusters, so a coordinator founds one only when it can claim the site.
 */
public final class Site {
    /** In seconds of the database's clock. */
    public static final int TERM = 10;

    /**
     * A coordinator.
     *
     * @param incarnation tells apart those that have had the same address
     */
    public record Holder(String address, long incarnation) {}

    private final Database database;

    Site(Database database) {
        this.database = database;
    }

    /** Takes or renews the site unless another holds it, and returns who has it now. */
    public Holder claim(Holder claimant) {
        // One statement on one row needs no turn among the writers, and so is not held up by them.
        return database.read(sql -> {
            sql.update(
                    "UPDATE site SET address = ?, incarnation = ?, renewed = %1$s WHERE incarnation = ? OR renewed < %1$s - ?"
                            .formatted(sql.clock()),
                    claimant.address(),
                    claimant.incarnation(),
                    claimant.incarnation(),
                    TERM);
            return sql.first(
                            "SELECT address, incarnation FROM site",
                            row -> new Holder(row.getString(1), row.getLong(2)))
                    .orElseThrow();
        });
    }

    /** Ends the term of a holder that is known to have gone. */
    public void release(Holder holder) {
        database.read(sql -> sql.update("UPDATE site SET renewed = 0 WHERE incarnation = ?", holder.incarnation()));
    }
}
