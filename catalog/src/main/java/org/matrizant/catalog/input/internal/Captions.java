package org.matrizant.catalog.input.internal;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.matrizant.catalog.input.BadInput;

/** Finds the values of parameters in the text about a table, such as {@code mu = 1/82.3} or {@code $\mu = 3.04 \times 10^{-6}$}. */
final class Captions {
    private static final int LONGEST = 2000;
    private static final String NUMBER =
            "[-+−]?[.,]?\\d+(?:[.,]\\d*)?(?: \\d{3}\\b)*(?:[eEdD][-+−]?\\d+|\\s*(?:[x×*·]|\\\\times|\\\\cdot)\\s*10\\^?[-+−]?\\d+)?";

    private final Map<String, Pattern> patterns = new TreeMap<>();

    Captions(Vocabulary names) {
        for (String name : names.parameters()) {
            String spelt = name.equals("mu") ? "(?i:mu|[μµ]|mass[ _-]?(?:ratio|parameter))" : Pattern.quote(name);
            // Not the end of a formula, such as 1 − mu. A spreadsheet has the name and the value in two cells.
            patterns.put(
                    name,
                    Pattern.compile("(?<![\\w/*^]|1[-−]\\\\?|1 [-−] \\\\?)" + spelt
                            + "(?:[\\s\")*]*[=:≈][\\s,;\"]*|\"?[,;\\t]\"?(?=[^,;\\t]*[,;\\s]*$))(" + NUMBER
                            + ")(?:\\s*/\\s*(" + NUMBER + "))?"));
        }
    }

    /** Adds what a line says to what the lines beside it have said. */
    void read(String place, String line, Map<String, Double> said) {
        String text = line.substring(0, Math.min(LONGEST, line.length())).replaceAll("[${}]", "");
        patterns.forEach((name, pattern) -> pattern.matcher(text).results().forEach(found -> {
            double value = number(found.group(1)) / (found.group(2) == null ? 1 : number(found.group(2)));
            Double before = said.put(name, value);
            if (before != null && !(Math.abs(before - value) <= TableRow.SAME * Math.abs(value))) {
                throw new BadInput(place + ": " + name + " is given as " + before + " and as " + value
                        + ", with no row between; keep the one that holds");
            }
        }));
    }

    private static double number(String text) {
        return Decimal.parse(text.replaceFirst("[.,]$", ""), true);
    }
}
