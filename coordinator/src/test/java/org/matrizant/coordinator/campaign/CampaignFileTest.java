package org.matrizant.coordinator.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;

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
