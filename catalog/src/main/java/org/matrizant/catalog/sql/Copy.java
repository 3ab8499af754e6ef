package org.matrizant.catalog.sql;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies one moment of a catalog into an empty place, in its own format and in one transaction. No part of the library. */
public final class Copy {
    private static final int BATCH_BYTES = 2 << 20;

    /** Is told how a copy goes. */
    public interface Watcher {
        void progress(String stage, long done, long total);

        /** Of a table that someone has added to the catalog. */
        void leftOut(String table);
    }

    /** A last look at the copy, which fails it by an exception. */
    @FunctionalInterface
    public interface Inspection<T> {
        T of(Sql copy, int format) throws SQLException;
    }

    private final Dialect from;
    private final Dialect to;
    private final Watcher watcher;
    private long total;
    private long done;

    public Copy(Database from, String to, @Nullable String password, Watcher watcher) {
        this.from = from.dialect();
        this.to = Dialect.of(to, password, true);
        this.watcher = watcher;
    }

    /** Where the copy goes, fit to print. */
    public String location() {
        return to.location();
    }

    /** Makes the copy, and keeps it only if it reads back the same and passes the inspection. */
    public <T> T run(Inspection<T> inspection) {
        if (!(to instanceof Sqlite file)) {
            return fill(to, inspection);
        }
        try (StagedFile staged = new StagedFile(file.path())) {
            T result = fill(new Sqlite(staged.draft().toString(), true), inspection);
            if (from instanceof Sqlite source) {
                staged.hideAs(source.path());
            }
            staged.publish();
            return result;
        } catch (FileAlreadyExistsException e) {
            throw Dialect.FAILURES.refusal(e.getFile() + " is there already, and a backup overwrites nothing");
        } catch (AccessDeniedException e) {
            throw to.unavailable("its folder cannot be written", null);
        } catch (IOException e) {
            throw to.unavailable(
                    "cannot be written: "
                            + (e instanceof FileSystemException known ? known.getReason() : e.getMessage()),
                    null);
        }
    }

    /** Closing a connection takes back what it has not committed. */
    private <T> T fill(Dialect place, Inspection<T> inspection) {
        try (Connection connection = place.source().getConnection()) {
            Sql target = new Sql(connection, place);
            Map<Table, BigInteger> digests = new LinkedHashMap<>();
            int format = transfer(place, target, digests);
            done = 0;
            for (Map.Entry<Table, BigInteger> table : digests.entrySet()) {
                if (!readBack(target, table.getKey()).equals(table.getValue())) {
                    throw new SQLException(
                            "the table " + table.getKey().name() + " does not read back as it was written");
                }
            }
            T result = inspection.of(target, format);
            place.endFilling(target);
            return result;
        } catch (SQLException e) {
            throw to.explain(e);
        }
    }

    /** The source is held only this long, since its log or its dead rows grow meanwhile. Returns its format. */
    private int transfer(Dialect place, Sql target, Map<Table, BigInteger> digests) {
        try (Connection connection = from.source().getConnection()) {
            Sql source = new Sql(connection, from);
            from.beginSnapshot(source);
            int format = Schema.version(source, from, false);
            List<Table> tables = writing(() -> ready(place, target, format));
            Schema.foreignTables(source, from, format).forEach(watcher::leftOut);
            for (Table table : tables) {
                total += source.number("SELECT COUNT(*) FROM " + table.name());
            }
            for (Table table : tables) {
                digests.put(table, copy(source, target, table));
                if (table.hasKey()) {
                    // A key is never given twice, not even that of a row which has been deleted.
                    long last = Math.max(
                            from.lastKey(source, table.name()), source.number("SELECT MAX(id) FROM " + table.name()));
                    if (last > 0) {
                        writing(() -> {
                            place.skipKeys(target, table.name(), last);
                            return last;
                        });
                    }
                }
            }
            from.confirmRead();
            return format;
        } catch (SQLException e) {
            throw from.explain(e);
        }
    }

    private List<Table> ready(Dialect place, Sql target, int format) throws SQLException {
        // Before the migration too, which would change another catalog.
        if (Schema.version(target, place, true) > 0) {
            requireEmpty(target);
        }
        int found = Schema.ensure(target, place, format, true);
        if (found != format) {
            throw to.unsuitable(
                    "it is an empty catalog of format " + found + ", and " + from.location() + " has format " + format
                            + "; name an empty database or schema",
                    null);
        }
        place.beginFilling(target);
        requireEmpty(target);
        List<Table> tables = new ArrayList<>();
        for (String name : Schema.tables(format)) {
            tables.add(Table.of(target, name, place instanceof Postgres));
        }
        return tables;
    }

    private void requireEmpty(Sql target) throws SQLException {
        if (target.number("SELECT COUNT(*) FROM campaign") > 0) {
            throw to.unsuitable("it has campaigns already, and a backup overwrites nothing", null);
        }
    }

    private BigInteger copy(Sql source, Sql target, Table table) throws SQLException {
        Digest digest = new Digest();
        List<Object[]> batch = new ArrayList<>();
        long[] bytes = {0};
        source.scan(table.query(), row -> {
            Object[] values = table.read(row);
            long size = digest.add(values);
            batch.add(values);
            bytes[0] += size;
            if (bytes[0] >= BATCH_BYTES) {
                flush(target, table, batch);
                bytes[0] = 0;
            }
            return size;
        });
        flush(target, table, batch);
        return digest.sum();
    }

    private void flush(Sql target, Table table, List<Object[]> batch) {
        done += writing(() -> {
            target.insert(table.name(), table.columns(), batch);
            return batch.size();
        });
        batch.clear();
        watcher.progress("Copying", done, total);
    }

    private BigInteger readBack(Sql target, Table table) throws SQLException {
        Digest digest = new Digest();
        target.scan(table.query(), row -> {
            watcher.progress("Comparing", ++done, total);
            return digest.add(table.read(row));
        });
        return digest.sum();
    }

    @FunctionalInterface
    private interface Step<T> {
        T run() throws SQLException;
    }

    /** Lays a failure at the copy's door, and not at the source's. */
    private <T> T writing(Step<T> step) {
        try {
            return step.run();
        } catch (SQLException e) {
            throw to.explain(e);
        }
    }
}
