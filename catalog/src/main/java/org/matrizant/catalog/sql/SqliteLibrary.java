package org.matrizant.catalog.sql;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/** SQLite's native code. The driver unpacks it into the temporary folder, and would not say that this has failed. */
final class SqliteLibrary {
    private static final String FOLDER = "org.sqlite.tmpdir";

    private SqliteLibrary() {}

    /** For the launcher: keeps a copy in a folder, from which the driver loads it when {@code org.sqlite.lib.path} says so. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        String name = LibraryLoaderUtil.getNativeLibName();
        try (InputStream library =
                SQLiteJDBCLoader.class.getResourceAsStream(LibraryLoaderUtil.getNativeLibResourcePath() + "/" + name)) {
            if (library != null) {
                // Moved into place, since a running program may have the last copy mapped.
                Path staged = Files.createDirectories(folder)
                        .resolve(name + "." + ProcessHandle.current().pid());
                Files.copy(library, staged, StandardCopyOption.REPLACE_EXISTING);
                Files.move(
                        staged,
                        folder.resolve(name),
                        StandardCopyOption.REPLACE_EXISTING,
                        StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    /** Returns why it cannot be loaded. TMPDIR, which the JVM does not read, is the second choice. */
    static synchronized Optional<String> load() {
        String first = System.getProperty(FOLDER, System.getProperty("java.io.tmpdir"));
        if (loads()) {
            return Optional.empty();
        }
        String hindrance = "SQLite's library is unpacked into the temporary folder " + withItsFault(first);
        String second = System.getenv("TMPDIR");
        if (second == null || second.isEmpty() || second.equals(first)) {
            return Optional.of(hindrance + "; name another in TMPDIR");
        }
        System.setProperty(FOLDER, second);
        if (loads()) {
            return Optional.empty();
        }
        System.setProperty(FOLDER, first);
        return Optional.of(hindrance + ", or into TMPDIR, " + withItsFault(second));
    }

    private static boolean loads() {
        try {
            return SQLiteJDBCLoader.initialize();
        } catch (Exception | UnsatisfiedLinkError e) {
            return false;
        }
    }

    private static String withItsFault(String name) {
        File folder = new File(name);
        if (!folder.isDirectory()) {
            return name + ", which is not there";
        }
        return name
                + (folder.canWrite() ? ", which is full or does not let programs run" : ", which cannot be written");
    }
}
