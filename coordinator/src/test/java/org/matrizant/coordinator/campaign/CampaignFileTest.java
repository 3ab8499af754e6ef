package org.matrizant.coordinator.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.TextFile;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

class CampaignFileTest {
    private static final String GOOD = """
            name: example
            system: earth-moon
            families:
              - halo-l2-north
              - name: from-a-guess
                start: {state: [1.0221, 0, -0.1821, 0, -0.1033, 0], period: 1.511}
                until: {orbits: 500, jacobi: {min: 2.9}, period: {max: 10}}
            """;

    private static Campaign parse(String text) {
        return CampaignFile.parse("c.yaml", text, "c");
    }

    @Test
    void readsWhatIsWritten() {
        Family family = parse(GOOD).families().get(1).family();
        assertThat(family.start()).isEqualTo(new GuessStart(State.of(1.0221, 0, -0.1821, 0, -0.1033, 0), 1.511));
        assertThat(family.limits().orbits()).isEqualTo(500);
        assertThat(family.limits().range(Quantity.JACOBI)).isEqualTo(new Range(2.9, Double.POSITIVE_INFINITY));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            families:     | famlies:      | c.yaml:3:1: unknown key 'famlies'; did you mean 'families'?
            earth-moon    | earth-mon     | c.yaml:2:9: system: unknown system 'earth-mon'; did you mean 'earth-moon'?
            halo-l2-north | halo-l2-nrth  | c.yaml:4:5: families: unknown family 'halo-l2-nrth'; did you mean 'halo-l2-north'?
            1.511         | .nan          | c.yaml:6:65: period: expected a finite number
            earth-moon    | {mu: 1.5}     | c.yaml:2:14: mu: must lie in 0..1
            1.0221, 0, -0.1821 | 0.98784941439037596, 0, 0 | c.yaml:6:20: state: this lies in a singularity
            -0.1033, 0]   | -0.1033]      | c.yaml:6:20: state: expected 6 numbers
            from-a-guess  | halo-l2-north | c.yaml:5:5: families: the family 'halo-l2-north' stands twice
            """)
    void refusesWithThePlaceAndTheCause(String right, String wrong, String message) {
        assertThatThrownBy(() -> parse(GOOD.replace(right, wrong)))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAFileAsWindowsSavesIt(String charset, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("c.yaml"), "\ufeff" + GOOD.replace("\n", "\r\n"), Charset.forName(charset));
        assertThat(CampaignFile.read(file)).isEqualTo(parse(GOOD));
    }

    @Test
    void doesNotGuessTheCodePageOfAName(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("c.yaml");
        Charset cyrillic = Charset.forName("windows-1251");

        Files.writeString(file, GOOD.replace("example", "Hénon"), Charset.forName("windows-1252"));
        assertThat(CampaignFile.read(file).name()).isEqualTo("Hénon");
        Files.writeString(file, "# Ляпунов\n" + GOOD, cyrillic);
        assertThat(CampaignFile.read(file)).isEqualTo(parse(GOOD));
        Files.writeString(file, GOOD.replace("from-a-guess", "Ляпунов"), cyrillic);
        assertThatThrownBy(() -> CampaignFile.read(file)).hasMessageContainingAll("c.yaml:5:", "UTF-8");
        assertThatThrownBy(() -> TextFile.decode("body", Files.readAllBytes(file)))
                .hasMessageContainingAll("body:5:", "UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {model: planar, W: 'x^2 + (y'}                        | {state: [1, 0, 0, 1]}       | W: column 7: this '(' is never closed
            {model: ode, equations: {x: v, v: -x}, integral: x+v} | {state: [1, 0]}             | integral: it is not conserved
            {model: ode, equations: {x: v, v: -x-v}, symmetry: {reversors: [v]}} | {state: [1, 0]} | reversors: the equations do not have this symmetry
            {model: ode, equations: {x: period, period: -x}}      | {state: [1, 0]}             | period: choose another name
            {model: planar, W: '-x^2/2 - 2*y^2'}                  | {equilibrium: [0, 0, 0, 0], mode: 2} | mode: mode 2 is resonant
            earth-moon                                            | {equilibrium: L1, mode: 3}  | mode: mode 3 does not oscillate
            earth-moon                                            | {equilibrium: L6}           | unknown equilibrium 'L6'
            earth-moon                                            | {circular: primary, omega: 1/3} | omega: with omega = 1/k (k = 3)
            {masses: [1e24, 1e22]}                                | {equilibrium: L1}           | 'distance' is missing
            """)
    void refusesASystemOrAStartWithTheReason(String system, String start, String message) {
        assertThatThrownBy(() -> parse("{system: " + system + ", families: [{name: f, start: " + start + "}]}"))
                .hasMessageStartingWith("c.yaml:1:")
                .hasMessageContaining(message);
    }

    @Test
    void twoBodiesGiveTheMassRatioAndTheUnits() {
        SystemDefinition system = parse("{system: {gm: [398600.4, 4902.8], distance: 384400}, families: [dro]}")
                .system();

        assertThat(system.parameters().get("mu")).isCloseTo(0.01215058, within(1e-8));
        assertThat(2 * Math.PI * system.units().orElseThrow().days()).isCloseTo(27.2846, within(1e-4));
    }

    @Test
    void limitsNesting() {
        assertThatThrownBy(() -> parse("[".repeat(100_000))).hasMessageContaining("nested more than");
    }

    @Property(seed = "7", tries = 400)
    void aDamagedFileIsReadOrRefusedByName(@ForAll long seed) {
        Random random = new Random(seed);
        int at = random.nextInt(GOOD.length() - 3);
        String marks = "{}[]:,-#&*!|'\"\t\n0e ";
        String text = GOOD.substring(0, at)
                + marks.charAt(random.nextInt(marks.length()))
                + GOOD.substring(at + random.nextInt(4));
        try {
            assertThat(parse(text).families()).isNotEmpty();
        } catch (BadInput e) {
            assertThat(e).hasMessageStartingWith("c.yaml:");
        }
    }
}
