package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The chart values of earlier releases still pass its schema, and each still changes what Helm renders. */
@Tag("external")
class ReleasedChartIT {
    @TempDir
    Path folder;

    static List<JsonNode> values() throws IOException {
        return Released.items("values.yaml", "effective");
    }

    @ParameterizedTest
    @MethodSource("values")
    void eachValueMakesADifference(JsonNode values) throws IOException {
        Chart whole = Chart.render(folder, values.toString());
        assertThat(Chart.render(folder, values.toString())).isEqualTo(whole);
        List<String> ignored = new ArrayList<>();
        for (Map.Entry<String, JsonNode> without :
                Released.withoutEachKey(values).entrySet()) {
            if (isRenderedAs(without.getValue(), whole)) {
                ignored.add(without.getKey());
            }
        }
        assertThat(ignored).isEmpty();
    }

    private boolean isRenderedAs(JsonNode values, Chart chart) throws IOException {
        try {
            return Chart.render(folder, values.toString()).equals(chart);
        } catch (IllegalStateException refused) {
            return false;
        }
    }
}
