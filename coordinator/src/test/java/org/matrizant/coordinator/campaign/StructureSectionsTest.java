package org.matrizant.coordinator.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.NamedTask;
import org.matrizant.catalog.input.BadInput;

class StructureSectionsTest {
    private static final String MANIFOLD = "manifolds: [{name: m, family: lyapunov-l1, kind: stable, ";
    private static final String CONNECTION =
            "connections: [{name: n, from: lyapunov-l1, to: lyapunov-l2, section: x = 1, ";

    private static Campaign read(String text) {
        return CampaignFile.parse("c.yaml", "system: earth-moon\n" + text, "c");
    }

    @Test
    void theBuiltInFamiliesThatAreNeededAreAddedToEachSystem() {
        Campaign campaign = read("sweep: {mu: [0.01, 0.02]}\nfamilies: [{name: lyapunov-l2, until: {orbits: 9}}]\n"
                + CONNECTION + "jacobi: 3.1}]");
        assertThat(campaign.families())
                .extracting(NamedFamily::name)
                .containsExactly(
                        "lyapunov-l2@mu=0.01", "lyapunov-l1@mu=0.01", "lyapunov-l2@mu=0.02", "lyapunov-l1@mu=0.02");
        assertThat(campaign.families().get(0).family().limits().orbits()).isEqualTo(9);
        assertThat(campaign.tasks()).extracting(NamedTask::name).containsExactly("n@mu=0.01", "n@mu=0.02");
        assertThat(campaign.tasks().get(1).definition()).contains("lyapunov-l1@mu=0.02");
    }

    static Stream<List<String>> mistakes() {
        return Stream.of(
                List.of(MANIFOLD + "count: 5}]", "'at' is missing"),
                List.of(MANIFOLD + "at: 3.15}]", "expected one column"),
                List.of(MANIFOLD + "at: {jacobbi: 3.15}}]", "jacobi"),
                List.of(MANIFOLD + "at: {jacobi: 3..3.1}}]", "'where' a range"),
                List.of(MANIFOLD + "at: {period: 3km}}]", "a time"),
                List.of(MANIFOLD + "at: {index: 0}, until: {section: w = 0}}]", "'w'"),
                List.of(MANIFOLD + "at: {index: 0}, until: {section: mu = 0}}]", "nothing crosses"),
                List.of(MANIFOLD + "at: {index: 0}, until: {crossings: 2}}]", "'section' is missing"),
                List.of(MANIFOLD + "at: {index: 0}, until: {time: -1}}]", "above 0"),
                List.of(MANIFOLD + "at: {index: 0}, count: 1e9}]", "1000000"),
                List.of(
                        MANIFOLD + "at: {index: 0}, count: 100000, until: {section: y, crossings: 500}}]",
                        "the limit for the manifolds"),
                List.of(MANIFOLD.replace("lyapunov-l1", "lyapunv-l1") + "at: {index: 0}}]", "lyapunov-l1"),
                List.of(CONNECTION + "crossings: [1, 1]}]", "'jacobi' is missing"),
                List.of(CONNECTION + "jacobi: 3.1, crossings: [1, 1, 1]}]", "expected two values"),
                List.of(CONNECTION + "jacobi: 3.1..}]", "two different ends"),
                List.of(CONNECTION + "jacobi: 3.1, levels: 4}]", "divides a range"),
                List.of("tori: [{name: q, family: dro, at: {index: 0}, hold: energy}]", "jacobi, period"),
                List.of(
                        "tori: [{name: q, family: dro, at: {index: 0}}, {name: q, family: dro, at: {index: 1}}]",
                        "stands twice"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsToldWithItsPlace(List<String> mistake) {
        assertThatThrownBy(() -> read(mistake.get(0)))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("c.yaml:2:")
                .hasMessageContaining(mistake.get(1));
    }

    @Test
    void theLimitOnStorageHoldsForAWholeSweep() {
        String manifold = MANIFOLD + "at: {index: 0}, count: 1000000}]";
        assertThat(read(manifold).tasks()).hasSize(1);
        assertThatThrownBy(() -> read("sweep: {mu: [0.01, 0.02, 0.03, 0.04]}\n" + manifold))
                .hasMessageContaining("is 4 GiB");
    }
}
