package org.matrizant.catalog.export;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matrizant.continuation.start.BuiltIn;

/** A family as JPL's API names it. A part that it does not have is empty. */
public record JplName(String family, String point, String branch) {
    private static final Pattern OURS =
            Pattern.compile("([a-z]+)(?:-l(\\d))?(?:-(north|south|east|west)|-(\\d)-(\\d)(?:-[a-z])?)?");

    /** Each of JPL's families, by the stem of our built-in ones. */
    public static Map<String, JplName> all() {
        Map<String, JplName> names = new LinkedHashMap<>();
        BuiltIn.names().forEach(name -> names.put(name, of(List.of(name))));
        return names;
    }

    static JplName of(Collection<String> families) {
        List<JplName> names = families.stream().map(JplName::of).distinct().toList();
        return names.size() == 1 ? names.get(0) : new JplName(String.join(",", families), "", "");
    }

    public static JplName of(String ours) {
        Matcher name = OURS.matcher(ours);
        if (!name.matches() || BuiltIn.named(ours).isEmpty()) {
            return new JplName(ours, "", "");
        }
        return new JplName(
                name.group(1).equals("long") ? "longp" : name.group(1),
                requireNonNullElse(name.group(2), ""),
                name.group(3) != null
                        ? name.group(3).substring(0, 1).toUpperCase(Locale.ROOT)
                        : name.group(4) == null ? "" : name.group(4) + name.group(5));
    }

    public Map<String, Object> keys() {
        Map<String, Object> keys = new TreeMap<>(Map.of("family", family, "libration_point", point, "branch", branch));
        keys.values().removeIf(""::equals);
        return keys;
    }
}
