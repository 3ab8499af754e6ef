package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What the figures show, read back from their files. */
class PlotTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void compute() {
        on("run --system sun-earth --family L2+halo").succeeded();
        on("run --system earth-moon --family halo-l2-north").succeeded();
        on("run --mu 0.01 --name many --family lyapunov --family vertical --family short --family long --until orbits=30")
                .succeeded();
    }

    private static Outcome on(String command, Object... more) {
        return Outcome.typed(
                command,
                Stream.concat(Stream.of(more), Stream.of("--catalog", folder.resolve("c.db")))
                        .toArray());
    }

    private static Path plot(String options, String name) {
        on("plot " + options, "--output", folder.resolve(name)).succeeded();
        return folder.resolve(name);
    }

    static List<Element> elements(Path svg, String tag) throws Exception {
        NodeList all = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getElementsByTagName(tag);
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> (Element) all.item(i))
                .toList();
    }

    static List<String> words(Path svg) throws Exception {
        return elements(svg, "text").stream().map(Element::getTextContent).toList();
    }

    static String inherited(Element element, String attribute) {
        return element.hasAttribute(attribute) || !(element.getParentNode() instanceof Element parent)
                ? element.getAttribute(attribute)
                : inherited(parent, attribute);
    }

    /** The lines of many points. */
    static List<Element> curves(Path svg) throws Exception {
        return elements(svg, "path").stream()
                .filter(path -> path.getAttribute("d").split("L", -1).length > 20)
                .toList();
    }

    @Test
    void onlyTheHalosThatCanBeFlownSetTheColours() throws Exception {
        Path svg = plot("--system earth-moon --units km", "halos.svg");

        // All of them reach a Jacobi constant of 4.2, and those above the surface 3.152.
        assertThat(words(svg))
                .contains("Moon", "L2", "below a surface", "3.02", "3.14")
                .doesNotContain("3.2", "4.0", "secondary");
        assertThat(curves(svg).stream().map(path -> inherited(path, "stroke")).distinct())
                .hasSizeGreaterThan(20);
        assertThat(curves(svg))
                .anyMatch(path -> !inherited(path, "stroke-dasharray").equals("none"));
    }

    /** The few smallest have Jacobi constants far above the rest. */
    @Test
    void outliersDoNotLeaveTheOtherOrbitsOneColour() throws Exception {
        on("run --system earth-moon-384400 --family dro --until period=..14d").succeeded();
        Path svg = plot("--family dro", "dro.svg");

        assertThat(words(svg)).contains("Jacobi constant (nd), uneven scale");
        assertThat(curves(svg).stream()
                        .map(path -> inherited(path, "stroke"))
                        .filter(colour -> colour.matches("rgb\\(\\d+,[12]\\d\\d,\\d+\\)"))
                        .distinct())
                .as("beyond the purples")
                .hasSizeGreaterThan(10);
    }

    @Test
    void aCurveHasNoCorners() throws Exception {
        List<Element> curves =
                curves(plot("--system earth-moon --view 3d --at perilune=3300km --at period=12d", "two.svg"));

        assertThat(curves).hasSizeGreaterThanOrEqualTo(2).allSatisfy(path -> {
            double[] xy = Stream.of(path.getAttribute("d").strip().substring(1).split("[ L]+", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            for (int i = 2; i + 3 < xy.length; i += 2) {
                double turn = Math.atan2(xy[i + 3] - xy[i + 1], xy[i + 2] - xy[i])
                        - Math.atan2(xy[i + 1] - xy[i - 1], xy[i] - xy[i - 2]);
                assertThat(Math.abs(Math.IEEEremainder(turn, 2 * Math.PI))
                                * Math.hypot(xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1])
                                / 8)
                        .as("sag in points")
                        .isLessThan(0.1);
            }
        });
        assertThat(words(folder.resolve("two.svg"))).contains("perilune=3300km", "period=12d");
    }

    @Test
    void eachFamilyHasItsColourAndItsName() throws Exception {
        Path svg = plot("--campaign many --view characteristic --y y", "many.svg");

        assertThat(words(svg).stream().filter(word -> word.matches("\\d+ +[a-z]+-l\\d")))
                .hasSize(12);
        assertThat(elements(svg, "path").stream()
                        .map(path -> inherited(path, "stroke"))
                        .filter(colour -> colour.startsWith("rgb"))
                        .distinct())
                .hasSizeGreaterThanOrEqualTo(12);
        assertThat(words(plot("--campaign many --view bifurcations", "twins.svg")))
                .contains("short-l4, short-l5");
    }

    @Test
    void axesTakeTheExportsNames() throws Exception {
        assertThat(words(plot(
                        "--system sun-earth --view characteristic --x Az_km --y period_days --at Az=400000km",
                        "axes.svg")))
                .contains("Az (km)", "Period (days)", "1,000,000", "Az=400000km");
        assertThat(words(plot("--system sun-earth --view stability --title Halos", "titled.svg")))
                .contains("Halos")
                .noneMatch(word -> word.contains("sun-earth"));
        assertThat(on("plot --view characteristic --x kind", "--output", folder.resolve("no.svg"))
                        .err())
                .contains("holds text");
    }

    /** Labels of nine digits, and a long title. Ink at an edge is a label that is cut. */
    @ParameterizedTest
    @CsvSource({"orbits", "3d", "characteristic --x x_km --y vy", "stability", "bifurcations"})
    void nothingRunsOffThePage(String view) throws IOException {
        BufferedImage image = ImageIO.read(plot("--system sun-earth --units km --orbits 4 --view " + view, "edge.png")
                .toFile());

        for (int x = 0; x < image.getWidth(); x++) {
            for (int y = 0;
                    y < image.getHeight();
                    y += x < 3 || x >= image.getWidth() - 3 ? 1 : image.getHeight() - 1) {
                assertThat(image.getRGB(x, y)).isEqualTo(Color.WHITE.getRGB());
            }
        }
    }

    @Test
    void thePdfIsThePicture() throws IOException {
        BufferedImage png = ImageIO.read(
                plot("--system earth-moon --view stability", "k.png").toFile());
        try (PDDocument pdf = Loader.loadPDF(
                plot("--system earth-moon --view stability", "k.pdf").toFile())) {
            BufferedImage page = new PDFRenderer(pdf).renderImage(0, 3);

            assertThat(List.of(page.getWidth(), page.getHeight())).containsExactly(png.getWidth(), png.getHeight());
            int[] ours = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
            int[] theirs = page.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
            int[] ink = IntStream.range(0, ours.length)
                    .filter(i -> new Color(ours[i]).getRed() < 40)
                    .toArray();
            assertThat(ink).hasSizeGreaterThan(5000);
            assertThat(IntStream.of(ink)
                            .filter(i -> new Color(theirs[i]).getRed() < 160)
                            .count())
                    .isGreaterThan(ink.length * 8L / 10);
        }
    }
}
