package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.coordinator.campaign.CampaignFile;

/** The keys and words of earlier releases' campaign files are still read, and not merely let through. */
class ReleasedCampaignsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeTable() throws IOException {
        Files.writeString(
                folder.resolve("orbits.csv"),
                "x,z,vy,period\n1.0221,-0.1821,-0.1033,1.511\n0.8234,0.0111,0.1284,2.743\n");
    }

    private Campaign read(JsonNode campaign) throws IOException {
        return CampaignFile.read(Files.writeString(folder.resolve("c.json"), campaign.toString()));
    }

    static List<JsonNode> effective() throws IOException {
        return Released.items("campaigns.yaml", "effective");
    }

    @ParameterizedTest
    @MethodSource("effective")
    void eachKeyMakesADifference(JsonNode campaign) throws IOException {
        Campaign whole = read(campaign);
        assertThat(read(campaign)).isEqualTo(whole);
        List<String> ignored = new ArrayList<>();
        for (Map.Entry<String, JsonNode> without :
                Released.withoutEachKey(campaign).entrySet()) {
            if (isReadAs(without.getValue(), whole)) {
                ignored.add(without.getKey());
            }
        }
        assertThat(ignored).isEmpty();
    }

    private boolean isReadAs(JsonNode text, Campaign campaign) throws IOException {
        try {
            return read(text).equals(campaign);
        } catch (BadInput refused) {
            return false;
        }
    }

    static List<JsonNode> synonymous() throws IOException {
        return Released.items("campaigns.yaml", "synonymous");
    }

    @ParameterizedTest
    @MethodSource("synonymous")
    void twoSpellingsMeanTheSame(JsonNode pair) throws IOException {
        assertThat(read(pair.get(0))).isEqualTo(read(pair.get(1)));
    }
}
