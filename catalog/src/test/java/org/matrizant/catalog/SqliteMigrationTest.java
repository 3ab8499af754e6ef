package org.matrizant.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SqliteMigrationTest extends MigrationContract {
    @Override
    String holding(Path fixture) {
        return fixture.toString();
    }

    @Test
    void readingChangesNoByte() throws IOException {
        byte[] before = Files.readAllBytes(Path.of(location));
        try (Catalog catalog = Catalog.open(location)) {
            assertThat(orbits(catalog)).isNotEmpty();
            assertThat(catalog.campaigns().summaries()).isNotEmpty();
        }
        assertThat(Path.of(location)).hasBinaryContent(before);
    }
}
