package org.matrizant.cli;

import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.sql.Copy;

/** Shows how far a backup has come: as a bar for each stage on a terminal, and as plain lines elsewhere. */
final class BackupProgress implements Copy.Watcher, AutoCloseable {
    private static final long LINE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Streams streams;
    private String stage = "";
    private long shownAt;
    private @Nullable ProgressBar bar;

    BackupProgress(Streams streams) {
        this.streams = streams;
    }

    @Override
    public void progress(String now, long done, long total) {
        boolean begins = !now.equals(stage);
        stage = now;
        long percent = total == 0 ? 100 : 100 * done / total;
        if (begins && streams.errIsTerminal()) {
            close();
            bar = Progress.bar(stage, 100);
        }
        if (bar != null) {
            bar.stepTo(percent);
        } else if (begins || System.nanoTime() - shownAt >= LINE_NANOS) {
            shownAt = System.nanoTime();
            streams.err().println(begins ? stage : stage + ": " + percent + " %");
        }
    }

    @Override
    public void leftOut(String table) {
        streams.err()
                .println("Warning: the table " + Names.quote(table) + " is no part of a catalog, and is not copied");
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }
}
