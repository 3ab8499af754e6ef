package org.matrizant.catalog.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** The forms of a table, before any orbit is computed. */
class OrbitTableTest {
    private static final SystemDefinition EARTH_MOON = NamedSystem.EARTH_MOON.definition();
    private static final State HALO = State.of(0.8234, 0, 0.0224, 0, 0.1342, 0);
    private static final State PLANAR = State.of(0.8189, 0, 0, 0, 0.1745, 0);

    private static OrbitTable read(String text) {
        return OrbitTable.read("t", text.replace('~', '\n'), EARTH_MOON, TableOptions.NONE);
    }

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = OrbitTableTest.class.getResourceAsStream("/tables/" + name)) {
            return in.readAllBytes();
        }
    }

    private static void assertBothOrbits(OrbitTable table) {
        assertThat(table.flaws()).isEmpty();
        assertThat(table.rows()).extracting(row -> row.stated().state()).containsExactly(HALO, PLANAR);
        assertThat(table.rows()).extracting(row -> row.stated().period()).containsExactly(2.7464, 2.8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.8234 0 0.0224 0 0.1342 0 2.7464~0.8189 0 0 0 0.1745 0 2.8",
                "Orbits of 1984~0,8234;0;0,0224;0;0,1342;0;2,7464~0,8189;0;0;0;0,1745;0;2,8~END",
                "# x, z, vy, T~8.234e-01 2.24e-02 1.342e-01 2.7464~8.189e-01 0 1.745e-01 2.8 # planar",
                "x z vy T~0.8234 0.0224 0.1342 2.7464 1097 3~0.8189 0 0.1745 2.8 1100 4",
                "\"x\" \"z\" \"vy\" \"T\"~\"1\" 0.8234 0.0224 0.1342 2.7464~\"2\" 0.8189 0 0.1745 2.8",
                "x z vy T~0.8234 0.0224 0.1342 2.7464~~Table 2: planar orbits~T/2,v0,x0~1.4,0.1745,0.8189",
                "name x z vy T~[LU] [LU] [LU/TU] [TU]~a 0.8234 0.0224 0.1342 2.7464~b 0.8189 0 0.1745 2.8",
                "| x | z | **vy** | T/4 |~|---|---|---|--:|~| 0.8234 | 0.0224 | 0.1342 | 0.6866 |~| 0.8189 | | 0.1745 | 0.7 |",
                "\\begin{tabular}{cccc}~\\toprule~$x_0$ & $z_0$ & $\\dot{y}_0$ & $T$ \\\\ \\midrule~0.8234 & $2.24\\times10^{-2}$ & 0.1342 & 2.7464 \\\\~0.8189 & 0 & 0.1745 & 2.8 \\\\ \\hline~\\end{tabular}~\\caption{Two orbits, of 2 families}~\\end{table}",
                "name,\"x~(LU)\",z,vy,\"Period~(TU)\"~\"the~halo\",0.8234,0.0224,0.1342,2.7464~plane,0.8189,0,0.1745,2.8",
                "[[0.8234, 0, 0.0224, 0, 0.1342, 0, 2.7464], [0.8189, 0, 0, 0, 0.1745, 0, 2.8]]",
                "[[0.8234 0. 0.0224 0. 0.1342~  0. 2.7464]~ [0.8189 0. 0. 0. 0.1745~  0. 2.8]]",
                "[0.8234 0 0.0224 0 0.1342 0 2.7464;~0.8189 0 0 0 0.1745 0 2.8];",
                "Table I~X0 0.8234 0.8189~Z0 0.0224 0~-----~Ydot0 0.1342 0.1745~T/2 1.3732 1.4~Source: 1984",
                "0.8234 0.8189~0 0~0.0224 0~0 0~0.1342 0.1745~0 0~2.7464 2.8",
                ",0,1,2,3,4,5,6~0,0.8234,0,0.0224,0,0.1342,0,2.7464~1,0.8189,0,0,0,0.1745,0,2.8",
                "mu = 0.01215058561;~X0 = [0.8234, 0, 0.0224, 0, 0.1342, 0]'; % halo~T = 2.7464;~X0 = np.array([0.8189, 0, 0, 0, 0.1745, 0])~T = 2.8",
                "x0 = 0.8234, z0 = 0.0224, vy0 = 0.1342, T = 2.7464 TU~x0 = 0.8189, vy0 = 0.1745, T = 2.8",
                "x = [0.8234 0.8189]~z = [0.0224 0]~vy = [0.1342 0.1745]~T = [2.7464 2.8]",
                "x_init z_init vy_init T~8.234(-1) 2.24*^-2 1.342·10⁻¹ 2.7464~0.8189 0 0.1745 2.8",
                "{\"halo\": {\"state\": [0.8234, 0, 0.0224, 0, 0.1342, 0], \"T\": 2.7464}, \"plane\": {\"x\": 0.8189, \"vy\": 0.1745, \"T\": 2.8}}",
                "{\"x\": 0.8234, \"z\": 0.0224, \"vy\": 0.1342, \"T\": 2.7464}~{\"ic\": [0.8189, 0, 0, 0.1745], \"T\": 2.8}",
                "{\"orbits\": [{\"r\": [0.8234, 0, 0.0224], \"v\": [0, 0.1342, 0], \"T\": 2.7464}, {\"start\": {\"x\": 0.8189, \"vy\": 0.1745}, \"T\": 2.8}]}",
                "{\"x\": [0.8234, 0.8189], \"z\": [0.0224, 0], \"vy\": [0.1342, 0.1745], \"T\": [2.7464, 2.8]}",
                "{\"columns\": [\"x\", \"z\", \"vy\", \"T\"], \"index\": [0, 1], \"data\": [[0.8234, 0.0224, 0.1342, 2.7464], [0.8189, 0, 0.1745, 2.8]]}"
            })
    void aFormOfTextGivesItsNumbers(String text) {
        assertBothOrbits(read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"matrix.npy", "fortran-single.npy", "records.npy", "sheets.xlsx"})
    void aBinaryFormGivesItsNumbers(String name) throws IOException {
        assertBothOrbits(OrbitTable.read(name, fixture(name), EARTH_MOON, TableOptions.NONE));
    }

    @Test
    void aWorkbookGivesItsMassRatioNamesAndPlaces() throws IOException {
        OrbitTable table = OrbitTable.read("w", fixture("sheets.xlsx"), null, TableOptions.NONE);

        assertThat(table.rows().get(1).system()).isEqualTo(EARTH_MOON);
        assertThat(table.rows().get(1).name()).isEqualTo("plane");
        assertThat(table.rows().get(1).place()).isEqualTo("w:'Orbits':6");
        assertThat(table.notes())
                .containsExactly(
                        "w:'Orbits':3: the column 'remark' is ignored",
                        "w: the sheet 'About' has no table of orbits, and is skipped");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x z vy T~0.8234 0.0224 0.1342 2.7464~1.0221000-0.1821000-0.1033000 1.5111",
                "x = 0.8234, z = 0.0224, vy = 0.1342, T = 2.7464~x = 1-mu, vy = 0.1745, T = 2.8"
            })
    void aDamagedRowIsNoFooter(String text) {
        OrbitTable table = read(text);

        assertThat(table.rows()).extracting(row -> row.stated().state()).containsExactly(HALO);
        assertThat(table.flaws()).hasSize(1);
    }

    @Test
    void aLabelledLineThatIsShortGivesNoOrbit() {
        assertThat(read("x 0.8234 0.8189~z 0.0224~vy 0.1342 0.1745~T 2.7464 2.8")
                        .rows())
                .isEmpty();
    }

    @Test
    void pickledObjectsAreRefused() {
        assertThatThrownBy(() -> OrbitTable.read("o", fixture("objects.npy"), EARTH_MOON, TableOptions.NONE))
                .hasMessageStartingWith("o: the array must hold real numbers");
    }

    @Test
    void aWorkbookThatUnpacksToTooMuchIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] block = new byte[1 << 20];
            for (int i = 0; i <= Workbook.MAX_UNPACKED >> 20; i++) {
                zip.write(block);
            }
        }

        assertThatThrownBy(() -> OrbitTable.read("w", bytes.toByteArray(), EARTH_MOON, TableOptions.NONE))
                .hasMessage("w: unpacked, it is larger than the limit of 256 MiB");
    }

    @Property(seed = "5", tries = 300)
    void aDamagedBinaryFileIsReadOrRefusedByName(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes =
                fixture(List.of("matrix.npy", "records.npy", "sheets.xlsx").get(random.nextInt(3)));
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        try {
            byte[] cut = random.nextInt(4) > 0 ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length));
            OrbitTable table = OrbitTable.read("b", cut, EARTH_MOON, TableOptions.NONE);
            assertThat(table.rows().size() + table.flaws().size()).isPositive();
        } catch (BadInput e) {
            assertThat(e).hasMessageStartingWith("b:");
        }
    }

    @Test
    void everyColumnThatIsIgnoredIsNamed() {
        assertThat(read("Id,x,vy,T,T (days),,Az2~7,0.8189,0.1745,2.8,12.4,5,6,9")
                        .notes())
                .containsExactly("t:1: the columns 'Id', 'T (days)', 6, 'Az2', 8 are ignored");
    }

    @Test
    void soIsATimeBesideThePeriodAndAKeyBesideTheRows() {
        assertThat(read("t,x,vy,period~0,0.8189,0.1745,2.8").notes()).containsExactly("t:1: the column 't' is ignored");
        assertThat(read("{\"units\": \"km\", \"mu\": 0.01215058561, \"data\": [{\"x\": 1, \"vy\": 2}]}")
                        .notes())
                .containsExactly("t:1: beside the rows, these keys are ignored: 'units'");
    }

    @Test
    void whatAnExportAddsIsPassedOverInSilence() {
        assertThat(
                        read("campaign,family,index,kind,x,vy,period,stability_error,multiplier_1_re,multiplier_1_im,exponent_1,mine"
                                        + "~c,f,0,regular,0.8189,0.1745,2.8,1e-9,2000,0,2.7,1")
                                .notes())
                .containsExactly("t:1: the column 'mine' is ignored");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mu = 0.04~x vy T~0.7 0.4 3~# mu = 1/4~0.5 0.4 3",
                "$\\mu = 4 \\times 10^{-2}$, so 1 - mu = 0.96~x vy T~0.7 0.4 3~mass ratio: 0,25~x vy T~0.5 0.4 3",
                "x & vy & T~0.7 & 0.4 & 3~\\caption{$\\mu=0.04$.}~x & vy & T~0.5 & 0.4 & 3~\\caption{$\\mu=0.25$.}",
                "[{\"mu\": 0.04, \"x\": 0.7, \"vy\": 0.4}, {\"x\": 0.5, \"vy\": 0.4, \"mass_ratio\": 0.25}]"
            })
    void eachRowHasItsOwnMassRatio(String text) {
        assertThat(OrbitTable.read("t", text.replace('~', '\n'), null, TableOptions.NONE)
                        .rows())
                .extracting(row -> row.system().parameters().get("mu"))
                .containsExactly(0.04, 0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x z vy T~0.8234 0.0224 0.1342 2.7464~0.8189 0                   | t:3: it has 2 cells
            x z vy T~0.8234 0.0224 0.1342 2.7464~0.8189 0 NaN Inf           | t:3: 'NaN' under 'vy' is not a number
            x,z,vy,T~0.8234,0.0224,0.1342,2.7464~failed,failed,failed,none  | t:3: 'failed' under 'x' is not a number
            x,z,vy,T~0,8234,0,0224,0,1342,2,7464                            | t:2: it has 8 whole numbers
            """)
    void aDamagedRowDoesNotPassAsAFooter(String text, String message) {
        assertThat(read(text).flaws())
                .singleElement()
                .satisfies(flaw -> assertThat(flaw.message()).startsWith(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x,vy,T~km,mph,days~1,2,3                 | t:3: the column 'vy' has the unit 'mph'
            x (days),vy~1,2                          | t:2: the column 'x (days)' has the unit 'days'
            mu = 0.01~mu = 0.02~x,vy~1,2             | t:2: mu is given as 0.01 and as 0.02
            0.8 0.1 2.7 3.1                          | t:1: no line names the columns
            x,T~0.8,2.7                              | t:1: a position and a velocity are needed
            """)
    void whatCannotBeUnderstoodIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(BadInput.class).hasMessageStartingWith(message);
    }
}
