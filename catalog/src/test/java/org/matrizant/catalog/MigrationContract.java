package org.matrizant.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.matrizant.catalog.internal.PlanStore;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;

/** What becomes of a catalog of format 1, on any database. */
abstract class MigrationContract {
    private static final int OWN = NumericsVersions.own();

    /** Marks a test that begins with unfinished campaigns. */
    private static final String HALF_WAY = "half-way";

    @TempDir
    Path folder;

    String location;

    /** The place of a catalog of format 1 that holds what this SQLite file does. */
    abstract String holding(Path fixture) throws SQLException;

    @BeforeEach
    void unpack(TestInfo test) throws IOException, SQLException {
        String fixture = test.getTags().contains(HALF_WAY) ? "/half-way/format-1.db.gz" : "/format-1.db.gz";
        location = holding(Fixtures.unpack(fixture, folder));
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection(Catalog.isShared(location) ? location : "jdbc:sqlite:" + location);
    }

    private int format() throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet rows =
                        statement.executeQuery("SELECT MAX(CAST(version AS INTEGER)) FROM matrizant_schema_history")) {
            rows.next();
            return rows.getInt(1);
        }
    }

    static List<StoredOrbit> orbits(Catalog catalog) {
        return catalog.orbits().matching(Selection.ALL).toList();
    }

    private static void extend(Catalog catalog) {
        Campaign old = catalog.campaigns().definition("moon").orElseThrow();
        catalog.campaigns().submit(old.adding(List.of(StoreContract.family("dro", 30))));
    }

    private static List<Commit> next(Catalog catalog) {
        Campaigns.Running running = catalog.campaigns().running().get(0);
        return catalog.frontiers().load(running, catalog.frontiers().open(running, 100)).stream()
                .map(end -> new Commit(
                        end,
                        end.named().family().advance(end.id().side(), end.frontier(), new Budget(3, Long.MAX_VALUE))))
                .toList();
    }

    @Test
    void readingLeavesItsFormatAndMigratingLosesNothing() throws SQLException {
        List<StoredOrbit> orbits;
        List<CampaignSummary> summaries;
        try (Catalog catalog = Catalog.open(location)) {
            orbits = orbits(catalog);
            summaries = catalog.campaigns().summaries();
        }
        assertThat(orbits).hasSize(150);
        assertThat(summaries)
                .hasSize(5)
                .extracting(CampaignSummary::numerics)
                .containsOnly(new NumericsVersions(List.of(1), OWN));
        assertThat(format()).isOne();

        try (Catalog catalog = Catalog.openOrCreate(location)) {
            assertThat(format()).isGreaterThan(1);
            assertThat(orbits(catalog)).isEqualTo(orbits);
            assertThat(catalog.campaigns().summaries()).isEqualTo(summaries);
        }
    }

    @Test
    void aVersionIsRecordedWithItsFirstResultAndAReaderSeesIt() {
        try (Catalog reader = Catalog.open(location);
                Catalog writer = Catalog.open(location)) {
            assertThat(reader.campaigns().numerics("moon").computedBy()).containsExactly(1);
            extend(writer);
            List<Commit> commits = next(writer);
            writer.campaigns().control("moon", Control.PAUSE);
            assertThat(writer.frontiers().commit(commits)).isEmpty();
            assertThat(reader.campaigns().numerics("moon").computedBy()).containsExactly(1);

            writer.campaigns().control("moon", Control.RESUME);
            assertThat(writer.frontiers().commit(commits)).isNotEmpty();
            assertThat(writer.frontiers().commit(next(writer))).isNotEmpty();
            assertThat(reader.campaigns().summary("moon").numerics().computedBy())
                    .containsExactly(1, OWN);
            assertThat(reader.campaigns().numerics("hill").computedBy()).containsExactly(1);
        }
    }

    @Test
    void finishingThePlanOfAnotherVersionIsRecorded() throws SQLException {
        execute("UPDATE campaign SET state = 'running' WHERE name = 'hill'");
        try (Catalog catalog = Catalog.open(location)) {
            assertThat(catalog.campaigns().finish(catalog.campaigns().running().get(0)))
                    .isTrue();
            assertThat(catalog.campaigns().numerics("hill").computedBy()).containsExactly(1, OWN);
        }
    }

    @Test
    void aNewCampaignHasOnlyTheVersionOfTheProgramThatComputesIt() throws SQLException {
        try (Catalog catalog = Catalog.open(location)) {
            catalog.campaigns().submit(StoreContract.campaign(StoreContract.family("dro", 30)));
            assertThat(catalog.campaigns().numerics("c").computedBy()).isEmpty();
            catalog.frontiers().commit(next(catalog));
            assertThat(catalog.campaigns().numerics("c").computedBy()).containsExactly(OWN);
            assertThat(catalog.campaigns().numerics("c").warning()).isEmpty();

            // As a coordinator of release 0.1.0 does, which has been running since before the migration.
            execute("INSERT INTO campaign (name, state, revision, system, definition)"
                    + " SELECT 'late', 'running', 0, system, definition FROM campaign WHERE name = 'hill'");
            assertThat(catalog.campaigns().numerics("late").computedBy()).containsExactly(1);
        }
    }

    @Test
    void severalMayMigrateItAtOnce() {
        List<CompletableFuture<Integer>> counts = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> {
                            try (Catalog catalog = Catalog.openOrCreate(location)) {
                                return catalog.campaigns().summaries().size();
                            }
                        },
                        task -> new Thread(task).start()))
                .limit(3)
                .toList();
        assertThat(counts.stream().map(CompletableFuture::join)).containsExactly(5, 5, 5);
    }

    private void execute(String command) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    @Test
    void aFamilyOfRowsGoesOnInRunsAndCanBeCutInEither() {
        try (Catalog catalog = Catalog.open(location)) {
            List<StoredOrbit> before =
                    catalog.orbits().matching(Selection.ofCampaign("moon")).toList();
            Fixtures.widen(catalog);
            List<Commit> commits = next(catalog);
            assertThat(catalog.frontiers().commit(commits)).isNotEmpty().isEqualTo(commits);

            for (Commit commit : commits) {
                StoredFamily family =
                        catalog.families().named("moon", commit.from().named().name());
                List<StoredOrbit> now =
                        catalog.orbits().of(family, Selection.ALL).toList();
                List<Orbit> rows = before.stream()
                        .filter(stored -> stored.family().id() == family.id())
                        .map(StoredOrbit::orbit)
                        .toList();
                assertThat(now)
                        .extracting(StoredOrbit::index)
                        .isEqualTo(IntStream.rangeClosed((int) family.indices().min(), (int)
                                        family.indices().max())
                                .boxed()
                                .toList());
                assertThat(now)
                        .extracting(StoredOrbit::orbit)
                        .containsSequence(rows)
                        .containsAll(commit.segment().orbits());
                assertThat(catalog.store().plans().boxes(family.id()))
                        .containsExactly(new PlanStore.Box(Range.ALL, Range.ALL));
                assertThat(catalog.orbits().spread(family, Selection.ALL, now.size()))
                        .isEqualTo(now);
            }

            StoredFamily family = catalog.families()
                    .named("moon", commits.get(0).from().named().name());
            catalog.plans()
                    .apply(
                            catalog.campaigns().running().get(0),
                            List.of(new Change.Cut(family, Side.FORWARD, 2, Ending.joining("other", 1))));
            assertThat(catalog.orbits().after(family, -1, Selection.ALL).map(StoredOrbit::index))
                    .containsExactly(0, 1);
        }
    }

    @Test
    @Tag(HALF_WAY)
    void theOpenEndsOfAFamilyAndATileGoOnWhereTheyStopped() {
        List<StoredOrbit> before;
        try (Catalog catalog = Catalog.open(location)) {
            before = orbits(catalog);
        }
        try (Catalog catalog = Catalog.openOrCreate(location)) {
            assertThat(orbits(catalog)).isEqualTo(before);
            List<OpenEnd> ends = catalog.campaigns().running().stream()
                    .flatMap(
                            running -> catalog
                                    .frontiers()
                                    .load(running, catalog.frontiers().open(running, 9))
                                    .stream())
                    .toList();
            assertThat(ends).extracting(end -> end.named().name()).containsExactlyInAnyOrder("lyapunov-l1", "grid-0");
            for (OpenEnd end : ends) {
                StoredFamily family =
                        catalog.families().named(end.campaign(), end.named().name());
                List<Orbit> old = catalog.orbits()
                        .of(family, Selection.ALL)
                        .map(StoredOrbit::orbit)
                        .toList();
                Segment next = family.family().advance(end.id().side(), end.frontier(), new Budget(2, Long.MAX_VALUE));
                assertThat(catalog.frontiers().commit(List.of(new Commit(end, next))))
                        .hasSize(1);

                assertThat(next.orbits())
                        .isNotEmpty()
                        .extracting(Orbit::period)
                        .allSatisfy(period ->
                                assertThat(old).noneMatch(orbit -> Math.abs(orbit.period() - period) < 1e-9));
                assertThat(catalog.orbits().of(family, Selection.ALL).map(StoredOrbit::orbit))
                        .containsExactlyElementsOf(Stream.concat(old.stream(), next.orbits().stream())
                                .toList());
            }
        }
    }

    /** As when the process is killed: the last statement of the migration never succeeds. */
    @Test
    void aMigrationThatBreaksOffLosesNothingAndIsMadeAgain() throws SQLException {
        List<StoredOrbit> orbits;
        try (Catalog catalog = Catalog.open(location)) {
            orbits = orbits(catalog);
        }
        execute("CREATE TABLE task_item (obstacle INTEGER)");

        assertThatThrownBy(() -> Catalog.openOrCreate(location)).isInstanceOf(CatalogException.class);

        assertThat(format()).isOne();
        execute("DROP TABLE task_item");
        try (Catalog catalog = Catalog.openOrCreate(location)) {
            assertThat(orbits(catalog)).isEqualTo(orbits);
        }
        assertThat(format()).isEqualTo(2);
    }
}
