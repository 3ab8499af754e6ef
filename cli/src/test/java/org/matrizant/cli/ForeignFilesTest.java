package org.matrizant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.prometheus.client.CollectorRegistry;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.OrbitFile;
import org.matrizant.cli.node.Endpoint;
import org.matrizant.cli.node.WebServer;
import org.matrizant.cli.plot.View;
import org.matrizant.coordinator.http.Access;
import org.matrizant.coordinator.http.Api;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.propagation.RungeKuttaCheck;
import org.w3c.dom.Element;

/** Tables that people bring, and the formats that they take away. */
class ForeignFilesTest {
    private static final String CLEAN = """
            x,y,z,vx,vy,vz,period
            1.022021,0,-0.182096,0,-0.103255,0,1.5111
            0.8189,0,0,0,0.1745,0,2.8
            """;

    @TempDir
    static Path folder;

    private static Path catalog;

    @BeforeAll
    static void compute() throws IOException {
        catalog = folder.resolve("c.db");
        Path file = Files.writeString(folder.resolve("c.yaml"), """
                system: earth-moon
                families:
                  - {name: halo-l2-north, until: &some {orbits: 130}}
                  - {name: halo-l2-south, until: *some}
                  - {name: "=<b>&amp;", start: lyapunov-l1, until: *some}
                """);
        Outcome.of("run", file, "--catalog", catalog).succeeded();
    }

    private static Outcome correct(byte[] table, Object... more) throws IOException {
        Path file = Files.write(folder.resolve("table.txt"), table);
        return Outcome.of(
                Stream.concat(Stream.of("correct", file), Stream.of(more)).toArray());
    }

    private static Outcome correct(String table, Object... more) throws IOException {
        return correct(table.getBytes(UTF_8), more);
    }

    private static Outcome export(Object... more) {
        return Outcome.of(Stream.concat(Stream.of("export", "--catalog", catalog), Stream.of(more))
                .toArray());
    }

    static Stream<byte[]> variants() {
        return Stream.concat(
                Stream.of(
                                "T;ydot0;z0;x0\n1,5111;-0,103255;-0,182096;1,022021\n2,8;0,1745;0;0,8189\n",
                                "Table 3. Two orbits\n\n x0  z0  vy0  T/2\n 1.022021D0  -1.82096D-1  -0.103255  0.75555\n\n 0.8189  0  0.1745  1.4\n",
                                "\ufeffx [-]\tz [-]\tẏ [-]\tPeriod (TU)\r\n1.022021\t−0.182096\t−0.103255\t1.5111\r\n0.8189\t0\t0.1745\t2.8\r\n",
                                "# x z ydot Period\n1.022021 -0.182096 -0.103255 1.5111\n0.8189 0 0.1745 2.8",
                                "[{\"x\": 1.022021, \"z\": -0.182096, \"vy\": -0.103255, \"T\": 1.5111}, {\"x\": 0.8189, \"z\": 0, \"vy\": 0.1745, \"T\": 2.8}]")
                        .map(text -> text.getBytes(UTF_8)),
                Stream.of(CLEAN.getBytes(StandardCharsets.UTF_16), CLEAN.getBytes(StandardCharsets.UTF_16LE)));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void aVariantGivesWhatTheCleanTableGives(byte[] variant) throws IOException {
        assertThat(correct(variant, "--system", "earth-moon").succeeded())
                .isEqualTo(correct(CLEAN, "--system", "earth-moon").succeeded());
    }

    @Test
    void sixDigitsConvergeToTheOrbitWithTheHeldPeriodAndItsFamilyIsNamed() throws IOException {
        Outcome outcome = correct(CLEAN, "--system", "earth-moon", "--hold", "period", "--catalog", catalog);

        assertThat(Outcome.number(outcome.rows().get(0), "x")).isCloseTo(1.0220206689445, within(1e-12));
        assertThat(outcome.rows()).extracting(row -> row.get("family")).containsExactly("halo-l2-south", "'=<b>&amp;");
        assertThat(outcome.err()).containsPattern("table.txt:2: moved \\d.\\de-07 .* lies on halo-l2-south");
    }

    @Test
    void withNoPeriodTheFirstNearReturnGivesIt() throws IOException {
        List<Map<String, String>> rows = correct(
                        "mu = 0.01215058560962404\nx,y,z,vx,vy\n1.022021,0,-0.182096,0,-0.103255\n0.823383,0,0.011119,0,0.128361\n0.487849,0.9,0,0.0685,-0.0345\n")
                .rows();

        assertThat(rows.stream()
                        .mapToDouble(row -> Outcome.number(row, "period"))
                        .toArray())
                .containsExactly(new double[] {1.5111, 2.7438, 6.582}, within(2e-3));
    }

    @Test
    void aBadRowIsToldByItsLineAndTheRestGoOn() throws IOException {
        Outcome outcome = correct(CLEAN.replace("1.022021", "#N/A"), "--mu", "0.01215");

        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains("table.txt:2: '#N/A' under 'x' is not a number");
        assertThat(outcome.out()).hasLineCount(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x,vy,mu/0.8,0.2,0.3       | mass ratio is 0.3, but the one given is 0.01
            x,vy,T,period/0.8,0.2,3,3 | the columns 'T' and 'period' both mean period
            x (mi),vy/0.8,0.2         | 'x (mi)' has a physical unit
            0.8,0,0,0,0.2,0           | no line names the columns
            """)
    void aTableThatCannotBeUnderstoodIsRefused(String table, String message) throws IOException {
        Outcome outcome = correct(table.replace('/', '\n'), "--mu", "0.01");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("table.txt", message);
    }

    @Property(seed = "12", tries = 300)
    void aDamagedTableIsReadOrRefusedByName(@ForAll long seed) {
        Random random = new Random(seed);
        int at = random.nextInt(CLEAN.length() - 3);
        String marks = ",;\t\n\"{[(e-# ";
        String text = CLEAN.substring(0, at)
                + marks.charAt(random.nextInt(marks.length()))
                + CLEAN.substring(at + random.nextInt(4));
        try {
            assertThat(OrbitFile.parse("t.csv", text)
                            .rows(
                                    NamedSystem.EARTH_MOON.definition(),
                                    bad -> assertThat(bad).startsWith("t.csv:")))
                    .isNotEmpty();
        } catch (BadInput e) {
            assertThat(e).hasMessageStartingWith("t.csv:");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--format=csv", "--format=json", "--format=jpl-csv", "--format=jpl-json", "--units=km"})
    void ourOwnExportsAreReadBack(String form) throws IOException {
        String table = export(
                        "--family",
                        "halo-l2-north",
                        "--at",
                        form.endsWith("km") ? "period=" + 2 * 382981.289129055 / 86400 : "period=2",
                        form)
                .succeeded();

        Outcome outcome = correct(table);

        assertThat(outcome.err()).doesNotContain("ignored");
        assertThat(outcome.rows())
                .singleElement()
                .satisfies(row -> assertThat(Outcome.number(row, "period")).isCloseTo(2, within(1e-12)));
    }

    @Test
    void samplesRunOnceRoundTheOrbit() {
        List<Map<String, String>> rows = export("--family", "halo-l2-south", "--at", "period=2", "--samples", 9)
                .rows();
        List<String> names = List.of("x", "y", "z", "vx", "vy", "vz");
        Function<Map<String, String>, State> state = row -> State.of(6, i -> Outcome.number(row, names.get(i)));

        assertThat(rows).hasSize(9);
        for (int i = 1; i < 9; i++) {
            assertThat(Outcome.number(rows.get(i), "time")).isCloseTo(i / 4.0, within(1e-12));
            State expected = RungeKuttaCheck.stateAfter(
                            NamedSystem.EARTH_MOON.definition().model(), state.apply(rows.get(0)), i / 4.0)
                    .orElseThrow();
            assertThat(state.apply(rows.get(i)).minus(expected).maxNorm()).isLessThan(1e-10);
        }
    }

    @Test
    void aScriptForJplsServiceIsAnswered() throws Exception {
        try (Catalog open = Catalog.open(catalog.toString());
                WebServer server = new WebServer(
                        new Endpoint("127.0.0.1", 0),
                        new CollectorRegistry(),
                        Optional::empty,
                        new Api(() -> open, null, new Access(null, true)))) {
            Contract api = new Contract(server.url());
            String query = "/periodic_orbits.api?sys=Earth-Moon&family=halo&libr=2&branch=S";

            JsonNode answer = api.get(query + "&periodmin=7&periodmax=9&periodunits=d");

            assertThat(answer.at("/system/mass_ratio").textValue()).isEqualTo("1.215058560962404e-02");
            assertThat(answer.at("/limits/period/1").asDouble()).isCloseTo(3.41553, within(1e-5));
            assertThat(answer.get("data"))
                    .hasSize(Integer.parseInt(answer.get("count").textValue()))
                    .isNotEmpty()
                    .allSatisfy(row -> {
                        assertThat(Double.parseDouble(row.get(2).textValue())).isNegative();
                        assertThat(Double.parseDouble(row.get(7).textValue()) * 382981.289129055 / 86400)
                                .isBetween(7.0, 9.0);
                    });
            assertThat(answer.get("data")
                            .valueStream()
                            .map(row -> row.get(6).doubleValue())
                            .toList())
                    .isSorted();
            assertThat(api.get(query + "&jacobimin=9").has("warning")).isTrue();
            api.call(400, "GET", query.replace("libr=2", "libr=4"), "");
            api.call(409, "POST", "/api/campaigns?name=n", "{system: earth-moon, families: [dro]}");
        }
    }

    @ParameterizedTest
    @EnumSource(value = View.class, names = "CUTS", mode = EnumSource.Mode.EXCLUDE) // A family has none.
    void aPlotHasLabelledAxesAndKeepsANameAsText(View view) throws Exception {
        for (String name : List.of("plot.svg", "plot.png")) {
            Outcome.of(
                            "plot",
                            "--catalog",
                            catalog,
                            "--view",
                            view.label(),
                            "--units",
                            "km",
                            "--output",
                            folder.resolve(name))
                    .succeeded();
        }

        Element svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("plot.svg").toFile())
                .getDocumentElement();
        assertThat(svg.getTextContent())
                .contains(
                        "=<b>&amp;", view == View.ORBITS || view == View.SPACE ? "x (km)" : "Jacobi constant (km²/s²)");
        // At the least two indices of two curves: the mirror images share one.
        assertThat(svg.getElementsByTagName("path").getLength()).isGreaterThanOrEqualTo(4);
        BufferedImage png = ImageIO.read(folder.resolve("plot.png").toFile());
        assertThat(Arrays.stream(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
                        .mapToObj(Color::new)
                        .filter(pixel -> Math.abs(pixel.getBlue() - pixel.getRed()) > 60)
                        .count())
                .isGreaterThan(2000);
    }
}
