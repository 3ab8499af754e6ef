package org.matrizant.catalog.input.internal;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.catalog.input.Names;
import org.matrizant.continuation.start.BuiltIn;

class FamilyNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            L2 halo south               | halo-l2-south
            Southern L2 Halo orbits     | halo-l2-south
            HALO_L2_S                   | halo-l2-south
            L2halo-N                    | halo-l2-north
            L2 halo                     | halo-l2-north halo-l2-south
            nrho                        | halo-l2-south
            L1 NRHO north               | halo-l1-north
            near-rectilinear halo orbit | halo-l2-south
            Distant Retrograde Orbit    | dro
            planar Lyapunov L-1         | lyapunov-l1
            L1 vertical Lyapunov        | vertical-l1
            L4 long period              | long-l4
            LPO E                       | lpo-east
            3:1 resonance               | resonant-3-1-a resonant-3-1-b
            Resonant 3:1 b              | resonant-3-1-b
            L4 halo                     |
            9:2 NRHO                    |
            halo 2                      |
            halo-l2-north.51a           |
            orbits                      |
            """)
    void wordsStandForFamilies(String typed, String names) {
        assertThat(FamilyNames.meant(typed).stream().map(BuiltIn::name).collect(joining(" ")))
                .isEqualTo(requireNonNullElse(names, ""));
    }

    @ParameterizedTest
    @CsvSource({"perilune,", "L2 halo,", "q,", "peroid, period", "Jacoby, jacobi", "stab, stability", "dor, dro"})
    void onlyANearNameIsSuggested(String typed, String suggested) {
        String message = Names.unknown("name", typed, List.of("period", "jacobi", "stability", "long-l4", "dro", "x"));
        assertThat(message.contains("did you mean") ? message.replaceAll(".*did you mean '(.*)'\\?.*", "$1") : null)
                .isEqualTo(suggested);
    }

    @Test
    void caseAndMarksCountOnlyWhereTheyTellNamesApart() {
        assertThat(Names.find("Earth–Moon", List.of("earth-moon", "earth-moon-384400")))
                .contains("earth-moon");
        assertThat(Names.find("Earth Moon 384400", List.of("earth-moon", "earth-moon-384400")))
                .contains("earth-moon-384400");
        assertThat(Names.find("Va", List.of("va", "VA"))).isEmpty();
        assertThat(Names.find("a@k=-1", List.of("a@k=1"))).isEmpty();
        assertThat(Names.find("a@k=1e-3", List.of("a@k=1e3"))).isEmpty();
    }
}
