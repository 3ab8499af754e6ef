package org.matrizant.catalog.input;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matrizant.dynamics.model.Scale;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * What a column's heading means.
 *
 * @param meaning a variable or a parameter by our name for it, or one of the constants here
 * @param unit what stands in brackets or after the name, in lower case
 */
record Heading(int column, String text, String meaning, String unit) {
    static final String PERIOD = "period";
    static final String HALF_PERIOD = "half period";
    static final String JACOBI = "jacobi";
    static final String FAMILY = "family";

    private static final Pattern UNIT =
            Pattern.compile("[(\\[]([^)\\]]*)[)\\]]$|[_ ,](km/s|km_s|kmps|km|days?|lu|du|tu|nd)$");
    private static final Map<String, String> USUAL = new LinkedHashMap<>();

    static {
        for (String axis : List.of("x", "y", "z")) {
            USUAL.put("(?:r|pos)?" + axis + "[0oi]?", axis);
            USUAL.put(
                    "(?:v#|#v|vel#|#0?dot|dot#|#0?['’]|#0?\u0307|d#0?(?:/?dt)?|#d|#p)[0oi]?".replace("#", axis),
                    "v" + axis);
        }
        USUAL.put("t|tp|p|per|period|fullperiod|orbitalperiod|orbitperiod|t0", PERIOD);
        USUAL.put("[tp]/2|t1/2|thalf|half[tp]|halfperiod|period/2|0.5t", HALF_PERIOD);
        USUAL.put("c|c0|cj|jc|j|jacobi(?:constant|const|integral)?|gamma|γ", JACOBI);
        USUAL.put("mu|μ|massratio|massparameter", "mu");
        USUAL.put("q1", "q1");
        USUAL.put("q2", "q2");
        USUAL.put("family", FAMILY);
    }

    /** The meaning of a heading, if it has one. A system's own names go before the usual ones. */
    static Optional<Heading> of(int column, String text, Collection<String> own) {
        if (own.contains(text.strip())) {
            return Optional.of(new Heading(column, text, text.strip(), ""));
        }
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^[#%\\s]+", "")
                .strip()
                .replace("(0)", "0");
        Matcher unit = UNIT.matcher(lower);
        boolean found = unit.find();
        String name = (found ? lower.substring(0, unit.start()) : lower).replaceAll("[\\s_$\\\\{}-]", "");
        return USUAL.entrySet().stream()
                .filter(usual -> name.matches(usual.getKey()))
                .findFirst()
                .map(usual -> new Heading(
                        column,
                        text.strip(),
                        usual.getValue(),
                        found ? requireNonNullElse(unit.group(1), unit.group(2)).replace(" ", "") : ""));
    }

    boolean isNormalised() {
        return unit.matches(
                "|-|1|(?:[ldtv]u|[-/^*2²1])+|n[./]?d\\.?|ndim|nondim\\w*|non-dim\\w*|dimensionless|normali[sz]ed|canonical|adim\\w*");
    }

    /** The system's normalised unit, in this column's. */
    double scale(SystemDefinition system) {
        if (isNormalised()) {
            return 1;
        }
        Scale scale = system.units()
                .orElseThrow(() -> new BadInput(
                        "the column " + Names.quote(text) + " has a physical unit, which needs a named system"));
        return switch (unit) {
            case "km" -> scale.length();
            case "m" -> 1000 * scale.length();
            case "km/s", "km_s", "kmps" -> scale.speed();
            case "m/s" -> 1000 * scale.speed();
            case "km2/s2", "km^2/s^2" -> scale.speed() * scale.speed();
            case "d", "day", "days" -> scale.days();
            case "h", "hr", "hours" -> 24 * scale.days();
            case "s", "sec" -> scale.time();
            default ->
                throw new BadInput("the column " + Names.quote(text)
                        + " has a unit that is not known; known are km, m, km/s, m/s, days, h and s");
        };
    }
}
