package org.matrizant.coordinator.campaign;

import java.util.Map;
import org.matrizant.dynamics.model.SystemDefinition;

/** Reads {@code system}. */
final class SystemSection {
    private SystemSection() {}

    static SystemDefinition read(Value value) {
        if (value.isText()) {
            return value.checking(() -> Presets.system(value.text()));
        }
        Value.Keys keys = value.keys("model", "mu", "planar");
        keys.get("model").ifPresent(model -> model.oneOf("model", Map.of("cr3bp", 0)));
        return new SystemDefinition.Restricted(
                keys.need("mu").number(0, 1),
                keys.get("planar").map(Value::flag).orElse(false));
    }
}
