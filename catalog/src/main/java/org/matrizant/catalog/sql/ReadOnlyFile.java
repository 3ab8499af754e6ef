package org.matrizant.catalog.sql;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A SQLite file beside which its index of the log, {@code -shm}, cannot be made. It is read with no lock, which is right
 * only while nobody else writes it, so each read is followed by a look at the file.
 */
final class ReadOnlyFile {
    private final File file;
    private final File log;
    private final boolean logged;
    private final List<Long> stamp;

    private ReadOnlyFile(Path path) {
        file = path.toFile();
        log = new File(path + "-wal");
        stamp = stamp();
        logged = log.length() > 0;
    }

    /** Empty for a file that SQLite opens by itself: one that can be written, or whose writer has made the index. */
    static Optional<ReadOnlyFile> of(Path named) {
        try {
            Path path = named.toRealPath();
            // An index that a mere reader made beside another user's file would lock that user out.
            boolean writable = Files.isWritable(path) && Files.isWritable(requireNonNull(path.getParent()));
            boolean indexed = Files.exists(Path.of(path + "-shm")) && Files.exists(Path.of(path + "-wal"));
            return writable || indexed || Files.exists(Path.of(path + "-journal"))
                    ? Optional.empty()
                    : Optional.of(new ReadOnlyFile(path));
        } catch (IOException e) {
            return Optional.empty(); // SQLite will tell why
        }
    }

    /** The parameters of its URI. An immutable file's log is ignored, so one with a log has its index in memory. */
    String parameters() {
        String system = File.separatorChar == '/' ? "unix" : "win32";
        return logged ? "?mode=ro&vfs=" + system + "-none" : "?mode=ro&immutable=1";
    }

    /** Whether the index is to be in memory, which SQLite allows in the exclusive locking mode. */
    boolean isLogged() {
        return logged;
    }

    boolean hasChanged() {
        return !stamp().equals(stamp);
    }

    private List<Long> stamp() {
        return List.of(file.length(), file.lastModified(), log.length(), log.length() > 0 ? log.lastModified() : 0);
    }
}
