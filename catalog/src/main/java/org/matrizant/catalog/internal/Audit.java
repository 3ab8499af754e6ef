package org.matrizant.catalog.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.sql.Copy;
import org.matrizant.catalog.sql.Sql;
import org.matrizant.continuation.orbit.OrbitBytes;

/** Checks that a catalog has every orbit that its families count, and that each can be read. */
public final class Audit {
    /** What a catalog holds. An orbit counts again in each mirror image, as it does in an export. */
    public record Holdings(int format, long campaigns, long families, long orbits) {}

    /** A catalog has lost or spoiled an orbit. */
    public static final class Damage extends RuntimeException {
        private static final long serialVersionUID = 1;

        Damage(String message) {
            super(message);
        }
    }

    /** The indices that a family's ends say it has, and how many of them have been met. */
    private static final class Tally {
        final String name;
        final int least;
        final int count;
        int met;

        Tally(ResultSet row) throws SQLException {
            name = Names.quote(row.getString(2)) + " of " + Names.quote(row.getString(3));
            least = -row.getInt(4);
            count = row.getInt(4) + row.getInt(5);
        }
    }

    private final Map<Long, Tally> families = new HashMap<>();
    private final Copy.Watcher watcher;
    private long total;
    private long done;

    private Audit(Copy.Watcher watcher) {
        this.watcher = watcher;
    }

    /**
     * Reads all orbits, within one transaction of the caller's.
     *
     * @throws Damage at the first that is missing or cannot be read
     */
    public static Holdings of(Sql sql, int format, Copy.Watcher watcher) throws SQLException {
        new Audit(watcher).check(sql, format);
        return new Holdings(
                format,
                sql.number("SELECT COUNT(*) FROM campaign"),
                sql.number("SELECT COUNT(*) FROM family"),
                sql.number("SELECT SUM(b.orbits + e.orbits) FROM family f" + Columns.ENDS));
    }

    private void check(Sql sql, int format) throws SQLException {
        sql.scan(
                "SELECT f.id, f.name, c.name, b.orbits, e.orbits FROM family f JOIN campaign c ON c.id = f.campaign_id"
                        + Columns.ENDS + " WHERE f.source_id IS NULL",
                row -> {
                    Tally family = new Tally(row);
                    families.put(row.getLong(1), family);
                    total += family.count;
                    return family.name.length();
                });
        sql.scan("SELECT place, packed, family_id FROM orbit", row -> {
            byte[] packed = row.getBytes(2);
            meet(row.getLong(3), row.getInt(1), row.getInt(1), () -> OrbitBytes.unpack(packed));
            return packed.length;
        });
        if (format > 1) {
            sql.scan("SELECT " + RunQuery.COLUMNS + ", family_id FROM orbit_run", row -> {
                Run run = RunQuery.read(row);
                meet(row.getLong("family_id"), run.first, run.last, () -> run.unpack(index -> true));
                return (long) run.special.length + run.regular.length;
            });
        }
        for (Tally family : families.values()) {
            if (family.met != family.count) {
                throw new Damage(
                        "the family " + family.name + " has " + family.met + " of its " + family.count + " orbits");
            }
        }
    }

    private void meet(long id, int first, int last, Runnable unpacking) {
        Tally family = families.get(id);
        if (family == null || first < family.least || last >= family.least + family.count) {
            throw new Damage("it has orbits " + first + " to " + last + " that "
                    + (family == null ? "no family counts" : "the family " + family.name + " does not count"));
        }
        try {
            unpacking.run();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new Damage("orbits " + first + " to " + last + " of the family " + family.name + " cannot be read");
        }
        family.met += last - first + 1;
        done += last - first + 1;
        watcher.progress("Checking", done, total);
    }
}
