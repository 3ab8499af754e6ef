package org.matrizant.catalog.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Names that users type. */
public final class Names {
    public static final int MAX_LENGTH = 100;

    private static final int LISTED = 12;
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("(?<=\\p{L})(?<!\\de)[\\s_\\p{Pd}/]{1,3}|[\\s_\\p{Pd}/]{1,3}(?=\\p{L})");

    private Names() {}

    /** Says that {@code given} is no known name, and which is meant if one is near enough to be a slip. */
    public static String unknown(String what, String given, Collection<String> known) {
        return "unknown " + what + " " + quote(given)
                + (known.isEmpty()
                        ? "; there is none"
                        : nearest(given, known)
                                .map(name -> "; did you mean " + quote(name) + "?")
                                .orElse(""))
                + (known.isEmpty() || known.size() > LISTED ? "" : " (known: " + String.join(", ", known) + ")");
    }

    /** A name that {@code given} begins, or is a slip of the keys away from: one in four letters. */
    private static Optional<String> nearest(String given, Collection<String> known) {
        String typed = folded(shorten(given));
        DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance();
        ToIntFunction<String> distance = name ->
                typed.length() > 2 && folded(name).startsWith(typed) ? 0 : edits.apply(typed, folded(shorten(name)));
        return known.stream()
                .min(Comparator.comparingInt(distance))
                .filter(name -> distance.applyAsInt(name) <= (typed.length() + 1) / 4 + (typed.length() == 2 ? 1 : 0));
    }

    /** The entry with this name, in any case and with any marks between its words if that leaves no doubt. */
    public static <T> T pick(String what, String given, Map<String, T> known) {
        return find(given, known.keySet())
                .map(known::get)
                .orElseThrow(() -> new BadInput(unknown(what, given, known.keySet())));
    }

    /** The name that {@link #pick} would take. */
    public static Optional<String> find(String given, Collection<String> known) {
        if (known.contains(given)) {
            return Optional.of(given);
        }
        String typed = folded(given);
        List<String> alike =
                known.stream().filter(name -> folded(name).equals(typed)).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** In lower case, with no blank, dash or underscore beside a letter. Between digits or as a sign, one counts. */
    private static String folded(String name) {
        return BETWEEN_WORDS.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceAll("");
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
