package org.matrizant.catalog.sql;

import java.io.File;
import java.util.Optional;
import org.sqlite.SQLiteJDBCLoader;

/** SQLite's native code. The driver unpacks it into the temporary folder, and would not say that this has failed. */
final class SqliteLibrary {
    private static final String FOLDER = "org.sqlite.tmpdir";

    private SqliteLibrary() {}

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
