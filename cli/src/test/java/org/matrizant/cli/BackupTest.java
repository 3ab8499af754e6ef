package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Site;

class BackupTest {
    @TempDir
    Path folder;

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @ParameterizedTest
    @CsvSource({"format-1, 150 orbits in format 1", "format-2, 363 orbits in format 2"})
    void aCopyHasEveryTableAndTheFormatOfItsSource(String fixture, String holdings) throws Exception {
        Path source = Databases.fixture(fixture, folder);
        byte[] before = Files.readAllBytes(source);
        Path copy = folder.resolve("a copy?.db");

        Outcome backup = Outcome.of("backup", "--catalog", source, copy);

        assertThat(backup.succeeded()).contains(holdings);
        assertThat(backup.err()).contains("Copying", "Checking").doesNotContain("Warning");
        assertThat(files()).containsExactlyInAnyOrder(fixture + ".db", "a copy?.db");
        assertThat(source).hasBinaryContent(before);
        assertThat(Databases.export(copy)).isEqualTo(Databases.export(source));
        for (String query : List.of(
                "SELECT name FROM sqlite_master ORDER BY 1",
                "SELECT version || ' ' || checksum FROM matrizant_schema_history",
                "PRAGMA journal_mode")) {
            assertThat(Databases.column(copy, query)).isEqualTo(Databases.column(source, query));
        }
    }

    @Test
    void aCopyHasWhatIsStillInTheLogButNotTheClusterOfItsSource() throws Exception {
        Path source = Databases.fixture("format-2", folder);
        Path copy = folder.resolve("copy.db");
        try (Catalog live = Catalog.open(source.toString())) {
            live.site().claim(new Site.Holder("there:7355", 1));
            Databases.execute(
                    source,
                    "INSERT INTO task VALUES (7, 1, 'toy', 'ä', 'open', 5000000000, 1, NULL, x'', x'00ff')",
                    "INSERT INTO task_item VALUES (7, 0, x'01')",
                    "UPDATE sqlite_sequence SET seq = 900 WHERE name = 'family'",
                    "CREATE TABLE my_notes (note TEXT)");
            assertThat(Path.of(source + "-wal")).isNotEmptyFile();

            assertThat(Outcome.of("backup", "--catalog", source, copy).err()).contains("'my_notes' is no part");
        }

        assertThat(Databases.column(
                        copy,
                        "SELECT name || sequence || quote(failure) || quote(definition) || quote(checkpoint) || quote(item)"
                                + " FROM task JOIN task_item ON task_id = id"))
                .containsExactly("ä5000000000NULLX''X'00FF'X'01'");
        assertThat(Databases.column(copy, "SELECT seq FROM sqlite_sequence WHERE name = 'family'"))
                .containsExactly("900");
        try (Catalog restored = Catalog.open(copy.toString())) {
            Site.Holder other = new Site.Holder("here:7355", 2);
            assertThat(restored.site().claim(other)).isEqualTo(other);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy.db", "copy.db-wal", "copy.db-journal"})
    void itOverwritesNothing(String taken) throws IOException {
        Path source = Databases.fixture("format-2", folder);
        Path mine = Files.writeString(folder.resolve(taken), "mine");

        Outcome backup = Outcome.of("backup", "--catalog", source, folder.resolve("copy.db"));

        assertThat(backup.status()).isEqualTo(2);
        assertThat(backup.err()).contains(taken + " is there already");
        assertThat(mine).hasContent("mine");
        assertThat(files()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        format-2 | DELETE FROM orbit_run WHERE rowid = 1                                   | of its
        format-2 | UPDATE orbit_run SET special = substr(special, 2, 200)                 | cannot be read
        format-2 | UPDATE orbit_run SET first_place = first_place + 900, last_place = 999  | does not count
        format-1 | DELETE FROM orbit WHERE place = 2                                       | of its
        format-1 | UPDATE orbit SET packed = substr(packed, 1, 40) WHERE place = 2         | cannot be read
        """)
    void aDamagedCatalogLeavesNoCopy(String fixture, String damage, String message) throws IOException, SQLException {
        Path source = Databases.fixture(fixture, folder);
        Databases.execute(source, damage);

        Outcome backup = Outcome.of("backup", "--catalog", source, folder.resolve("copy.db"));

        assertThat(backup.status()).isOne();
        assertThat(backup.err()).contains(fixture + ".db is damaged", message);
        assertThat(files()).containsExactly(fixture + ".db");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCopyIsAsPrivateAsItsSource() throws IOException {
        Path source = Databases.fixture("format-2", folder);
        Files.setPosixFilePermissions(source, PosixFilePermissions.fromString("r--------"));

        Outcome.of("backup", "--catalog", source, folder.resolve("copy.db")).succeeded();

        assertThat(Files.getPosixFilePermissions(folder.resolve("copy.db")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @ParameterizedTest
    @CsvSource({
        "-, names no file",
        "new/, names no file",
        "a.db b.db, after --catalog",
        "--keep 2 jdbc:postgresql:x, goes with a file"
    })
    void aMistakenTargetIsRefused(String arguments, String message) {
        Outcome backup = Outcome.of((Object[]) ("backup " + arguments).split(" "));

        assertThat(backup.status()).isEqualTo(2);
        assertThat(backup.err()).contains(message);
    }

    @Test
    void keepRemovesOnlyOlderCopiesOfThatNameAndNoneForAnEmptyCatalog() throws IOException {
        Path source = Databases.fixture("format-2", folder);
        List<String> others = List.of("orbits-20200101T000000Z.db.txt", "other-20200101T000000Z.db", "orbits.db");
        List<String> copies = List.of("orbits-20200101T000000Z.db", "orbits-20210101T000000Z.db");
        for (String name : Stream.concat(others.stream(), copies.stream()).toList()) {
            Files.createFile(folder.resolve(name));
        }

        assertThat(Outcome.of("backup", "--catalog", source, "--keep", 2, folder.resolve("orbits.db"))
                        .succeeded())
                .containsPattern("orbits-2\\d{7}T\\d{6}Z.db: 6 campaigns")
                .contains("Removed " + folder.resolve(copies.get(0)), "Kept " + folder.resolve(copies.get(1)));
        assertThat(files()).containsAll(others).contains(copies.get(1)).hasSize(6);

        Path empty = folder.resolve("empty.db");
        Catalog.openOrCreate(empty.toString()).close();
        assertThat(Outcome.of("backup", "--catalog", empty, "--keep", 1, folder.resolve("other.db"))
                        .err())
                .contains("no copy is made");
        assertThat(files()).containsAll(others).hasSize(7);
    }
}
