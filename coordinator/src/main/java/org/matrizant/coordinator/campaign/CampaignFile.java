package org.matrizant.coordinator.campaign;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.TextFile;
import org.matrizant.dynamics.model.SystemDefinition;

/** Reads a campaign, and refuses all that can be known to be wrong before any orbit is computed. */
public final class CampaignFile {
    public static final int MAX_BYTES = 8 << 20;

    private CampaignFile() {}

    /** The campaign in a file. One that gives no name has the file's. */
    public static Campaign read(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return parse(file.toString(), TextFile.read(file, MAX_BYTES), stem);
    }

    /**
     * The campaign in a text.
     *
     * @param source what to call the text in messages
     * @param defaultName null when the text must give a name
     */
    public static Campaign parse(String source, String text, @Nullable String defaultName) {
        Value top = Yaml.read(source, text);
        Value.Keys keys = top.keys("name", "system", "families");
        String name = defaultName == null || keys.has("name")
                ? keys.need("name").name()
                : top.checking(() -> Names.checked(defaultName));
        SystemDefinition system = SystemSection.read(keys.need("system"));
        Map<String, NamedFamily> families = new LinkedHashMap<>();
        for (Value item : keys.need("families").list()) {
            for (NamedFamily family : FamilySection.read(item, system)) {
                if (families.put(family.name(), family) != null) {
                    throw item.refusal("the family " + Names.quote(family.name()) + " stands twice");
                }
            }
        }
        if (families.isEmpty()) {
            throw keys.need("families").refusal("the list is empty");
        }
        return new Campaign(name, system, List.copyOf(families.values()));
    }
}
