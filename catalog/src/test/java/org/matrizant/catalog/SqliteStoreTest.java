package org.matrizant.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.matrizant.catalog.internal.Format1Query;
import org.matrizant.catalog.internal.OrbitFilter;
import org.matrizant.catalog.internal.RunQuery;
import org.matrizant.catalog.internal.Where;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Range;

class SqliteStoreTest extends StoreContract {
    @TempDir
    Path folder;

    @Override
    String location() {
        return folder.resolve("a ?catalog.db").toString();
    }

    private static Connection connect(Path file) throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + file.toUri().toASCIIString());
    }

    private static void execute(Connection connection, String command) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    @Test
    void aForeignFileIsRefusedAndLeftAlone() throws Exception {
        Path text = Files.writeString(
                folder.resolve("notes.db"), "my notes, which are long enough to be taken for a header");
        assertThatThrownBy(() -> Catalog.openOrCreate(text.toString()))
                .hasMessageContainingAll("notes.db", "not a Matrizant catalog");
        Path other = folder.resolve("other.db");
        try (Connection connection = connect(other)) {
            execute(connection, "CREATE TABLE invoice (id INTEGER)");
        }
        byte[] before = Files.readAllBytes(other);
        assertThatThrownBy(() -> Catalog.openOrCreate(other.toString()))
                .hasMessageContaining("another program's table 'invoice'");
        assertThat(other).hasBinaryContent(before);
    }

    @Test
    void aNewerCatalogIsRefused() throws Exception {
        try (Connection connection = connect(Path.of(location()))) {
            execute(connection, "UPDATE matrizant_schema_history SET version = '99' WHERE version = '1'");
        }
        assertThatThrownBy(() -> Catalog.open(location()))
                .hasMessageContaining("a newer Matrizant wrote it, in format 99");
    }

    @Test
    void whatAUserAsksIsSyncedAndWhatCanBeComputedAgainIsNot() throws Exception {
        try (Connection connection = connect(Path.of(location()))) {
            execute(connection, "CREATE TABLE seen (what TEXT)");
            for (String change : List.of("INSERT ON campaign", "UPDATE OF state ON campaign", "INSERT ON orbit_run")) {
                execute(
                        connection,
                        "CREATE TRIGGER '%s' AFTER %1$s BEGIN INSERT INTO seen SELECT '%1$s ' || synchronous FROM pragma_synchronous; END"
                                .formatted(change));
            }
            catalog.campaigns().submit(campaign(family("dro", 3)));
            String name = campaign(family("dro", 3)).name();
            catalog.campaigns().control(name, Control.PAUSE);
            catalog.campaigns().control(name, Control.RESUME);
            try (Statement statement = connection.createStatement();
                    ResultSet seen = statement.executeQuery("SELECT group_concat(what) FROM seen")) {
                // 2 is FULL, and 1 NORMAL.
                assertThat(seen.getString(1))
                        .isEqualTo("INSERT ON campaign 2,UPDATE OF state ON campaign 2,UPDATE OF state ON campaign 2");
            }
            complete(campaign(family("dro", 3)));
            try (Statement statement = connection.createStatement();
                    ResultSet seen = statement.executeQuery("SELECT group_concat(what) FROM seen")) {
                assertThat(seen.getString(1)).contains("orbit_run 1").doesNotContain("orbit_run 2");
            }
        }
    }

    @Test
    void aLockedCatalogSaysSoAndWorksAfterwards() throws Exception {
        try (Connection connection = connect(Path.of(location()))) {
            execute(connection, "BEGIN IMMEDIATE");
            assertThatThrownBy(() -> catalog.campaigns().submit(campaign(family("dro", 3))))
                    .hasMessageContaining("kept it locked");
        }
        complete(campaign(family("dro", 3)));
        assertThat(orbits(Selection.ALL)).hasSize(3);
    }

    @ParameterizedTest
    @EnumSource(names = {"JACOBI", "PERIOD"})
    void aRangeOfFormat1IsLookedUpInItsIndex(Quantity quantity) throws Exception {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + location());
                PreparedStatement query =
                        connection.prepareStatement("EXPLAIN QUERY PLAN " + Format1Query.stretch(quantity));
                ResultSet plan = query.executeQuery()) {
            assertThat(plan.getString("detail"))
                    .contains("COVERING INDEX orbit_" + quantity.label() + " (family_id=? AND " + quantity.label()
                            + ">?");
        }
    }

    @ParameterizedTest
    @EnumSource
    void runsArePickedFromTheirIndexAlone(Quantity quantity) throws Exception {
        Where where = RunQuery.where(1, new OrbitFilter(Set.of(Kind.FOLD), Map.of(quantity, new Range(1, 2))));
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + location());
                PreparedStatement query =
                        connection.prepareStatement("EXPLAIN QUERY PLAN SELECT last_place FROM orbit_run" + where.text()
                                + " ORDER BY first_place");
                ResultSet plan = query.executeQuery()) {
            assertThat(plan.getString("detail")).contains("COVERING INDEX orbit_run_place (family_id=?");
        }
    }

    @Test
    void aDamagedRunIsReportedAndNeverRead() throws Exception {
        complete(campaign(family("dro", 7)));
        try (Connection connection = connect(Path.of(location()))) {
            execute(
                    connection,
                    "UPDATE orbit_run SET regular = unhex(substr(hex(regular), 1, 2000) || '55AA' || substr(hex(regular), 2005))");
        }
        assertThatThrownBy(() -> orbits(Selection.ALL))
                .isInstanceOf(CatalogException.class)
                .hasMessageContaining("orbits 0 to 6 of 'dro' are damaged");
    }
}
