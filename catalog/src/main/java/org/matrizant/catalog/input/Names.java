package org.matrizant.catalog.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Names that users type. */
public final class Names {
    public static final int MAX_LENGTH = 100;

    private static final int LISTED = 12;

    private Names() {}

    /** Says that {@code given} is no known name, and which is nearest to it. */
    public static String unknown(String what, String given, Collection<String> known) {
        String typed = shorten(given).toLowerCase(Locale.ROOT);
        LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
        String message = "unknown " + what + " " + quote(given);
        return known.stream()
                .min(Comparator.<String>comparingInt(name -> edits.apply(typed, name.toLowerCase(Locale.ROOT))
                        - (typed.length() > 2 && name.startsWith(typed) ? name.length() - typed.length() : 0)))
                .map(nearest -> message + "; did you mean " + quote(nearest) + "?"
                        + (known.size() > 1 && known.size() <= LISTED
                                ? " (known: " + String.join(", ", known) + ")"
                                : ""))
                .orElse(message + "; there is none");
    }

    /** The entry with this name. */
    public static <T> T pick(String what, String given, Map<String, T> known) {
        T found = known.get(given);
        if (found == null) {
            throw new BadInput(unknown(what, given, known.keySet()));
        }
        return found;
    }

    /** Checks the name of a campaign or a family. */
    public static String checked(String name) {
        if (name.isBlank() || name.length() > MAX_LENGTH || name.equals(".") || name.equals("..")) {
            throw new BadInput("a name has 1 to " + MAX_LENGTH + " characters, and is not '.' or '..'");
        }
        if (name.codePoints().anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
            throw new BadInput("a name has no control characters: " + quote(name));
        }
        return name;
    }

    /** A user's text as it may stand in a message: short, and with nothing that a terminal would obey. */
    public static String quote(String text) {
        return "'" + shorten(text).replaceAll("\\p{Cc}", "?") + "'";
    }

    private static String shorten(String text) {
        return text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text;
    }
}
