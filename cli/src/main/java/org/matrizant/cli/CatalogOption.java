package org.matrizant.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.matrizant.catalog.Catalog;
import picocli.CommandLine.Option;

/** Where the catalog is. */
final class CatalogOption {
    private static final String DEFAULT = "catalog.db";

    @Option(names = "--catalog", paramLabel = "FILE", description = "The catalog: a SQLite file (default: catalog.db).")
    String location = DEFAULT;

    /** Whether no catalog was named, and none is here. */
    boolean isMissingDefault() {
        return location.equals(DEFAULT) && !Files.exists(Path.of(DEFAULT));
    }

    Catalog open() {
        return Catalog.open(location);
    }

    Catalog openOrCreate() {
        return Catalog.openOrCreate(location);
    }
}
