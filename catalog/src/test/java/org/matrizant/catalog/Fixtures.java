package org.matrizant.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The catalogs that releases have written. */
final class Fixtures {
    private Fixtures() {}

    static Path unpack(String resource, Path folder) throws IOException {
        Path file = folder.resolve("old.db");
        try (InputStream in = new GZIPInputStream(Fixtures.class.getResourceAsStream(resource))) {
            Files.copy(in, file);
        }
        return file;
    }

    /** Lets the families of the campaign moon go on beyond their orbits. */
    static void widen(Catalog catalog) {
        Campaign old = catalog.campaigns().definition("moon").orElseThrow();
        catalog.campaigns()
                .submit(new Campaign(
                        old.name(),
                        old.system(),
                        old.families().stream()
                                .map(named -> named.with(named.family()
                                        .until(named.family().limits().withOrbits(20_000))))
                                .toList(),
                        old.branches()));
    }
}
