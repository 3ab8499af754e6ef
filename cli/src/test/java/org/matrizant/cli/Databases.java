package org.matrizant.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Catalogs from outside the product. A location is the Path of a SQLite file, or a URL. */
final class Databases {
    private Databases() {}

    /** Unpacks a catalog that a release has written. */
    static Path fixture(String name, Path folder) throws IOException {
        Path packed = Launched.HOME.resolve("catalog/src/test/resources/" + name + ".db.gz");
        Path file = folder.resolve(Path.of(name).getFileName() + ".db");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            Files.copy(in, file);
        }
        return file;
    }

    static String export(Object location) {
        return Outcome.of("export", "--matrizant", "--catalog", location).succeeded();
    }

    private static Connection connect(Object location) throws SQLException {
        return DriverManager.getConnection(
                location instanceof Path file ? "jdbc:sqlite:" + file.toUri().toASCIIString() : location.toString());
    }

    static void execute(Object location, String... commands) throws SQLException {
        try (Connection connection = connect(location);
                Statement statement = connection.createStatement()) {
            for (String command : commands) {
                statement.execute(command);
            }
        }
    }

    static List<String> column(Object location, String query) throws SQLException {
        try (Connection connection = connect(location);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }
}
