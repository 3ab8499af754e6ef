package org.matrizant.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import picocli.CommandLine.Option;

/** Where the catalog is. */
final class CatalogOption {
    private static final String DEFAULT = "catalog.db";

    @Option(
            names = "--catalog",
            paramLabel = "FILE|URL",
            description = "A SQLite file (default: catalog.db), or jdbc:postgresql://HOST/DATABASE?user=USER.")
    @Nullable
    String given;

    @Option(
            names = "--catalog-password-file",
            paramLabel = "FILE",
            description = "A file with PostgreSQL's password; or set MATRIZANT_CATALOG_PASSWORD.")
    @Nullable
    Path passwordFile;

    String location() {
        return requireNonNullElse(given, DEFAULT);
    }

    boolean isGiven() {
        return given != null;
    }

    /** Whether no catalog was named, and none is here. */
    boolean isMissingDefault() {
        return !isGiven() && !Files.exists(Path.of(DEFAULT));
    }

    Catalog open(Streams streams) {
        return Catalog.open(location(), password(streams));
    }

    Catalog openOrCreate(Streams streams) {
        return Catalog.openOrCreate(location(), password(streams));
    }

    @Nullable
    String password(Streams streams) {
        return Secret.read(passwordFile, "MATRIZANT_CATALOG_PASSWORD", streams).orElse(null);
    }
}
