package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.catalog.Catalog;

/** Files and folders that cannot be written. */
@Tag("external")
class ReadOnlyIT {
    @TempDir
    Path folder;

    /** Root may write anything, so it gives up that right. */
    private Launched startWith(String option, Object... arguments) throws IOException {
        List<Object> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            command.addAll(List.of("setpriv", "--bounding-set=-dac_override"));
        }
        List<Object> product = Launched.product(arguments);
        product.add(1, option);
        command.addAll(product);
        return new Launched(folder, Map.of("TMPDIR", ""), command);
    }

    private Launched start(Object... arguments) throws IOException {
        return startWith("-XX:TieredStopAtLevel=1", arguments);
    }

    private static Path allow(Path file, String permissions) throws IOException {
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions + "------"));
    }

    @ParameterizedTest
    @CsvSource({"format-1, false, rw-, r-x", "format-2, true, r--, r-x", "format-2, true, r--, rwx"})
    void aPublishedCatalogIsReadWithItsLogAndLeftAsItIs(String fixture, boolean logged, String file, String place)
            throws Exception {
        Path source = Databases.fixture(fixture, folder);
        Path published = Files.createDirectory(folder.resolve("published"));
        Path catalog = published.resolve("c.db");
        String export;
        try (Catalog keepsTheLog = Catalog.open(source.toString())) {
            if (logged) {
                Databases.execute(source, "UPDATE campaign SET name = 'renamed' WHERE name = 'moon'");
                allow(Files.copy(Path.of(keepsTheLog.location() + "-wal"), published.resolve("c.db-wal")), file);
            }
            allow(Files.copy(source, catalog), file);
            export = Databases.export(source);
        }
        allow(published, place);

        assertThat(start("export", "--matrizant", "--catalog", catalog)
                        .outcome()
                        .succeeded())
                .isEqualTo(export);
        assertThat(published.toFile().list()).hasSize(logged ? 2 : 1);
    }

    @Test
    void aReaderWithNoLockStopsWhenTheFileIsWritten() throws Exception {
        Path published = Files.createDirectory(folder.resolve("published"));
        Path catalog = Databases.fixture("format-2", published);
        allow(published, "r-x");
        try (Launched server = start("serve", "--http-port", 0, "--catalog", catalog)) {
            String url = server.awaitErr("(http://\\S+?:\\d+)") + "/api/campaigns";
            assertThat(Launched.get(url).body()).contains("moon");

            allow(published, "rwx");
            Databases.execute(catalog, "UPDATE campaign SET name = 'renamed' WHERE name = 'moon'");

            assertThat(Launched.get(url).body()).contains("another program has written it");
        }
    }

    @Test
    void aTemporaryFolderThatCannotBeWrittenIsNamed() throws Exception {
        Path temporary = allow(Files.createDirectory(folder.resolve("temporary")), "r-x");

        Outcome status = startWith(
                        "-Djava.io.tmpdir=" + temporary, "status", "--catalog", Databases.fixture("format-2", folder))
                .outcome();

        assertThat(status.status()).isOne();
        assertThat(status.err()).contains(temporary + ", which cannot be written", "TMPDIR");
    }
}
