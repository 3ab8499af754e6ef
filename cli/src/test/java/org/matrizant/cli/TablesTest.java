package org.matrizant.cli;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.coordinator.campaign.CampaignFile;
import org.matrizant.dynamics.State;

/** Tables in the forms that researchers publish, through {@code correct} and through a campaign's {@code start}. */
class TablesTest {
    private static final Path TABLES = Path.of("src/test/resources/tables").toAbsolutePath();

    /**
     * File, system, row, period, Jacobi constant, their tolerance, and what must be said. The values are SciPy's. Four
     * digits fix a period to about 1e-3, and the Jacobi constant ten times better.
     */
    private static final String CASES = """
            mirrored-frame.csv      | earth-moon     | 1 | 6.218487 | 3.009384 | 1e-5 | from-frame
            moon-centred.csv        | earth-moon     | 1 | 1.5112   | 3.0465   | 1e-3 | from-origin
            europa-centred.csv      | jupiter-europa | 1 | 5.682097 | 3.003442 | 1e-5 | 670900km
            days-unmarked.csv       | earth-moon     | 1 | 2.74637  | 3.17008  | 1e-3 | the period is in days
            units-row.csv           | earth-moon     | 1 | 1.5112   | 3.0465   | 1e-3 | 'nrho'
            two-mass-ratios.txt     | {mu: 0.96}     | 2 | 6.139141 | 2.444229 | 1e-5 |
            near-a-branch-point.csv | earth-moon     | 1 | 4.42218  | 2.96708  | 1e-4 |
            half-period.csv         | earth-moon     | 1 | 2.74637  | 3.17008  | 1e-3 | half the period
            footer.txt              | earth-moon     | 1 | 2.74637  | 3.17008  | 1e-3 | 'END_OF_DATA'
            no-heading.txt          | earth-moon     | 1 | 2.876718 | 3.143169 | 1e-5 |
            uvw.csv                 | earth-moon     | 1 | 2.74637  | 3.17008  | 1e-3 |
            state-array.json        | earth-moon     | 1 | 2.74637  | 3.17008  | 1e-3 |
            momenta.csv             | earth-moon     | 1 | 1.5112   | 3.0465   | 1e-3 |
            jacobi-for-speed.csv    | earth-moon     | 1 | 3.021164 | 3.116086 | 1e-4 | from the Jacobi constant
            hill.csv                | {model: hill}  | 1 | 4.68753  | 4.2      | 1e-5 | positive
            sheets.xlsx             | earth-moon     | 1 | 2.74637  | 3.17008  | 1e-3 | 'remark' is ignored
            matrix.npy              | earth-moon     | 1 | 2.74637  | 3.17008  | 1e-3 |
            """;

    @TempDir
    Path folder;

    private Path campaign(String system, String file, String keys) throws IOException {
        Files.copy(TABLES.resolve(file), folder.resolve(file));
        return Files.writeString(folder.resolve("c.yaml"), """
                system: %s
                families:
                  - name: f
                    start: {file: %s%s}
                    until: {orbits: 3}
                """.formatted(system, file, keys));
    }

    private Map<String, String> firstOrbit(Path campaign) {
        Outcome.of("run", campaign, "--catalog", folder.resolve("c.db")).succeeded();
        return Outcome.of("export", "--catalog", folder.resolve("c.db")).rows().stream()
                .filter(row -> row.get("index").equals("0"))
                .findFirst()
                .orElseThrow();
    }

    private static void assertOrbit(Map<String, String> row, double period, double jacobi, double tolerance) {
        assertThat(Outcome.number(row, "period")).isCloseTo(period, within(tolerance));
        assertThat(Outcome.number(row, "jacobi")).isCloseTo(jacobi, within(tolerance / 10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = CASES)
    void correctGivesTheOrbitThatWasMeant(
            String file, String system, int row, double period, double jacobi, double tolerance, String said) {
        Outcome outcome = file.startsWith("two-mass")
                ? Outcome.of("correct", TABLES.resolve(file))
                : Outcome.of("correct", TABLES.resolve(file), "--system", system);

        assertOrbit(outcome.rows().get(row - 1), period, jacobi, tolerance);
        assertThat(outcome.err()).contains(requireNonNullElse(said, "moved"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = CASES)
    void aFamilyStartsAtTheOrbitThatWasMeantHereAndOnAServer(
            String file, String system, int row, double period, double jacobi, double tolerance, String said)
            throws IOException {
        Path campaign = campaign(system, file, ", row: " + row);
        List<String> notes = new ArrayList<>();

        Campaign read = CampaignFile.read(campaign, notes::add);

        assertThat(String.join("\n", notes)).contains(requireNonNullElse(said, ""));
        assertThat(CampaignFile.parse("body", CampaignFile.selfContained(campaign), "c"))
                .isEqualTo(read);
        assertOrbit(firstOrbit(campaign), period, jacobi, tolerance);
    }

    @Test
    void anAmplitudeIsRefusedByNameUntilTheHeadingSaysThatItIsZ() throws IOException {
        Path table = TABLES.resolve("amplitude-column.csv");
        Path campaign = campaign("earth-moon", "amplitude-column.csv", "");
        Outcome refused = Outcome.of("correct", table, "--system", "earth-moon");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("'Az'", "--heading \"x z vy T\"");
        assertThatThrownBy(() -> CampaignFile.read(campaign)).hasMessageContainingAll("'Az'", "heading: \"x z vy T\"");
        assertOrbit(
                Outcome.of("correct", table, "--system", "earth-moon", "--heading", "x z vy T")
                        .rows()
                        .get(0),
                2.74637,
                3.17008,
                1e-3);
        Files.writeString(campaign, Files.readString(campaign).replace(".csv}", ".csv, heading: [x, z, vy, T]}"));
        assertOrbit(firstOrbit(campaign), 2.74637, 3.17008, 1e-3);
    }

    @Test
    void theOptionsAndTheKeysSayHowATableIsRead() throws IOException {
        Outcome outcome = Outcome.of(
                "correct",
                TABLES.resolve("europa-centred.csv"),
                "--mu",
                "2.528e-5",
                "--heading",
                "x vy vz T",
                "--from-origin",
                "secondary",
                "--from-frame",
                "rotating",
                "--units",
                "km",
                "--length-unit",
                "670900km",
                "--time-unit",
                "48822.044s");
        Path campaign = campaign(
                "{mu: 2.528e-5}",
                "europa-centred.csv",
                ", heading: x vy vz T, from-origin: secondary, from-frame: rotating, units: km, length-unit: 670900km, time-unit: 48822.044s");

        assertOrbit(outcome.rows().get(0), 5.682097, 3.003442, 1e-5);
        assertThat(outcome.err()).doesNotContain("read so");
        assertOrbit(firstOrbit(campaign), 5.682097, 3.003442, 1e-5);
    }

    @Test
    void theSystemMayComeFromACampaignFile() throws IOException {
        Path campaign = campaign("{model: hill, planar: true}", "hill.csv", "");

        Map<String, String> row = Outcome.of("correct", TABLES.resolve("hill.csv"), "--system", campaign)
                .rows()
                .get(0);

        assertOrbit(row, 4.68753, 4.2, 1e-5);
        assertThat(row).doesNotContainKey("z");
    }

    @Test
    void aNameIsCarriedThroughAsTextAfterTheOtherColumns() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "label,x,z,vy,T\n=1+1,0.8234,0.0224,0.1342,2.7464\n");

        String once = Outcome.of("correct", table, "--system", "earth-moon").succeeded();
        Outcome again = Outcome.of("correct", Files.writeString(table, once));

        assertThat(once).contains(",stability_error,name\n").endsWith(",'=1+1\n");
        assertThat(again.succeeded()).endsWith(",'=1+1\n");
        assertThat(again.err()).doesNotContain("ignored");
    }

    @Test
    void inASweepATableIsHeldAgainstTheSystemAsItIsWritten() throws IOException {
        Path campaign = campaign("earth-moon", "half-period.csv", "");
        Files.writeString(campaign, Files.readString(campaign) + "sweep: {mu: [0.012, 0.02]}\n");

        List<NamedFamily> families = CampaignFile.read(campaign, note -> {}).families();

        assertThat(families)
                .extracting(one -> one.family().system().parameters().get("mu"))
                .containsExactly(0.012, 0.02);
        assertThat(families)
                .extracting(one -> one.family().start())
                .containsOnly(new GuessStart(State.of(0.8234, 0, 0.0224, 0, 0.1342, 0), 2.7464));
    }

    @Test
    void aRowThatContradictsItselfStartsNoFamilyUnlessThatIsAllowed() {
        String campaign = "{system: earth-moon, families: [{name: f, start: {table: \"x,z,vy,T\\n%s\"%s}}]}";
        String wrong = "0.8234,0.0224,0.1342,3.2";
        List<String> notes = new ArrayList<>();

        assertThatThrownBy(() -> CampaignFile.parse("c", campaign.formatted(wrong, ""), "c"))
                .hasMessageContainingAll("c:1:", "its text:2", "its period is 2.746", "allow-mismatch: true");
        assertThat(CampaignFile.parse("c", campaign.formatted(wrong, ", allow-mismatch: true"), "c")
                        .families()
                        .get(0)
                        .family()
                        .start())
                .isEqualTo(new GuessStart(State.of(0.8234, 0, 0.0224, 0, 0.1342, 0), 3.2));
        assertThat(CampaignFile.parse("c", campaign.formatted("0.8189,0,0.1745,2.8\\n" + wrong, ""), "c", notes::add)
                        .families())
                .hasSize(1);
        assertThat(notes).singleElement().asString().contains("its text:3", "left out");
    }
}
