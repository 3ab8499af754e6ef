package org.matrizant.coordinator.campaign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.dynamics.model.SystemDefinition;

/** Reads {@code sweep}: the systems of a campaign, each under the suffix that its families get. */
final class SweepSection {
    private SweepSection() {}

    static Map<String, SystemDefinition> read(Value sweep, SystemDefinition base) {
        Map<String, SystemDefinition> systems = Map.of("", base);
        for (Map.Entry<String, Value> entry : sweep.keys().values().entrySet()) {
            Value given = entry.getValue();
            String parameter = given.checking(() -> Presets.parameter(entry.getKey(), base));
            List<Double> values = values(given);
            if (values.isEmpty() || (long) systems.size() * values.size() > CampaignFile.MAX_FAMILIES) {
                throw given.refusal("a sweep has 1 to " + CampaignFile.MAX_FAMILIES + " systems");
            }
            Map<String, SystemDefinition> more = new LinkedHashMap<>();
            systems.forEach((suffix, system) -> values.forEach(value -> more.put(
                    suffix + (suffix.isEmpty() ? "@" : ",") + parameter + "=" + Numbers.plain(value),
                    given.checking(() -> system.with(parameter, value)))));
            systems = more;
        }
        return systems;
    }

    private static List<Double> values(Value given) {
        if (given.isText() || given.isList()) {
            return given.list().stream().map(Value::number).toList();
        }
        Axis axis = Axis.read(given, 1, CampaignFile.MAX_FAMILIES, true, Value::number);
        return IntStream.range(0, axis.count()).mapToObj(axis::at).toList();
    }
}
