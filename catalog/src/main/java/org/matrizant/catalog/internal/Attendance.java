package org.matrizant.catalog.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.matrizant.catalog.sql.Database;
import org.matrizant.catalog.sql.Sql;
import org.slf4j.LoggerFactory;

/** A process's word, renewed while it lives, that it is at work on a campaign. */
public final class Attendance implements AutoCloseable {
    private static final int RENEWAL_SECONDS = 3;

    /** In seconds of the database's clock, how long the word holds. */
    private static final int TERM = 15;

    /** Processes with the same one see each other's ids. Empty where that cannot be told. */
    private static final String MACHINE = machine();

    private final Database database;
    private final long token = ThreadLocalRandom.current().nextLong();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "matrizant-attendance");
        thread.setDaemon(true);
        return thread;
    });

    Attendance(Database database, String campaign) {
        this.database = database;
        Database.Work<Integer> renew = sql -> {
            sql.update("DELETE FROM runner WHERE token = ? OR renewed < " + sql.clock() + " - ?", token, TERM);
            return sql.update(
                    "INSERT INTO runner VALUES (?, ?, ?, ?, " + sql.clock() + ")",
                    token,
                    campaign,
                    MACHINE,
                    ProcessHandle.current().pid());
        };
        database.write(renew);
        var unused = clock.scheduleWithFixedDelay(
                () -> attempt(sql -> clock.isShutdown() ? 0 : renew.run(sql)),
                RENEWAL_SECONDS,
                RENEWAL_SECONDS,
                TimeUnit.SECONDS);
    }

    private static String machine() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip()
                    + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
        } catch (IOException | UnsupportedOperationException e) {
            return "";
        }
    }

    /**
     * The campaigns that are to be worked on, and on which no process is at work.
     *
     * @param siteTerm in seconds, for how long a coordinator's claim holds. It works on all campaigns
     */
    public static Set<String> interrupted(Sql sql, int format, int siteTerm) throws SQLException {
        Set<String> names = new HashSet<>(sql.list(
                "SELECT name FROM campaign WHERE state = 'running' AND NOT EXISTS (SELECT 1 FROM site WHERE renewed >= "
                        + sql.clock() + " - ?)",
                row -> row.getString(1),
                siteTerm));
        if (format > 1 && !names.isEmpty()) {
            record Runner(String campaign, String machine, long process) {}
            sql
                    .list(
                            "SELECT campaign, machine, process FROM runner WHERE renewed >= " + sql.clock() + " - ?",
                            row -> new Runner(row.getString(1), row.getString(2), row.getLong(3)),
                            TERM)
                    .stream()
                    // One that was killed on this machine is known at once to be gone.
                    .filter(runner ->
                            MACHINE.isEmpty() || !runner.machine().equals(MACHINE) || isAlive(runner.process()))
                    .forEach(runner -> names.remove(runner.campaign()));
        }
        return names;
    }

    /** One that has died keeps its id, in the state Z, until its parent asks for it. */
    private static boolean isAlive(long process) {
        try {
            return !Files.readString(Path.of("/proc/" + process + "/stat")).matches("(?s).*\\) [ZX] [^)]*");
        } catch (IOException e) {
            return false;
        }
    }

    /** A catalog that fails is for the work itself to tell of, and the word runs out by itself. */
    private void attempt(Database.Work<Integer> change) {
        try {
            database.write(change);
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(Attendance.class).debug("The catalog has not taken a runner's word", e);
        }
    }

    @Override
    public void close() {
        clock.shutdown();
        attempt(sql -> sql.update("DELETE FROM runner WHERE token = ?", token));
    }
}
