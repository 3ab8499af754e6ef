package org.matrizant.catalog.input.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matrizant.catalog.input.Names;
import org.matrizant.continuation.start.BuiltIn;

/** The built-in families that words such as "L2 halo south", "NRHO" or "3:2 resonant" stand for. */
public final class FamilyNames {
    private static final Pattern WORD = Pattern.compile("l[-_ ]?\\d|\\d|\\p{L}+?(?=l\\d|[^\\p{L}]|$)");

    /** In this order, what people say, and our word for it. */
    private static final List<Map.Entry<String, String>> SYNONYMS = List.of(
            Map.entry("near rectilinear halos?|nrhos|nro", "nrho"),
            Map.entry("distant retrograde|dros|quasi satellite|qsos?", "dro"),
            Map.entry("distant prograde|dpos", "dpo"),
            Map.entry("low prograde|lpos", "lpo"),
            Map.entry("vertical lyapunovs?|verticals", "vertical"),
            Map.entry("(planar |horizontal )?lyapunovs?", "lyapunov"),
            Map.entry("long period|longp", "long"),
            Map.entry("short period", "short"),
            Map.entry("resonances?", "resonant"),
            Map.entry("halos", "halo"),
            Map.entry("northern|^n|n$", "north"),
            Map.entry("southern|^s|s$", "south"),
            Map.entry("eastern|(?<=lpo )e", "east"),
            Map.entry("western|(?<=lpo )w", "west"),
            Map.entry("orbits?|family|families", ""));

    private FamilyNames() {}

    /** Those that have all the words, in the order of {@code all}; none for a text that is not made of such words. */
    public static List<BuiltIn> meant(String given) {
        List<BuiltIn> exact = BuiltIn.named(given);
        if (!exact.isEmpty() || given.length() > Names.MAX_LENGTH || !given.matches("[\\p{L}\\d\\s_:\\p{Pd}]+")) {
            return exact;
        }
        List<String> words = spoken(given);
        String ratio = words.stream().filter(word -> word.matches("\\d")).collect(joining("-"));
        if (!ratio.isEmpty() || words.equals(List.of("all"))) {
            words.removeAll(List.of("resonant", "1", "2", "3", "4", "5", "6", "7", "8", "9"));
            return BuiltIn.named(
                    Stream.concat(ratio.isEmpty() ? Stream.empty() : Stream.of("resonant", ratio), words.stream())
                            .collect(joining("-")));
        }
        return BuiltIn.names().stream()
                .filter(name -> !words.isEmpty() && List.of(name.split("-", -1)).containsAll(words))
                .flatMap(name -> BuiltIn.named(name).stream())
                .toList();
    }

    private static List<String> spoken(String given) {
        String text = WORD.matcher(given.toLowerCase(Locale.ROOT))
                .results()
                .map(word -> word.group().replaceAll("[-_ ]", ""))
                .collect(joining(" "));
        for (Map.Entry<String, String> synonym : SYNONYMS) {
            text = text.replaceAll("\\b(?:" + synonym.getKey() + ")\\b", synonym.getValue())
                    .strip();
        }
        List<String> words = Stream.of(text.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        // Unless more is said, the NRHOs are the Gateway's.
        if (words.removeIf("nrho"::equals)) {
            words.add("halo");
            words.add(words.stream()
                    .filter(word -> word.matches("l\\d"))
                    .findFirst()
                    .orElse("l2"));
            words.add(words.contains("north") ? "north" : "south");
        }
        return words;
    }

    /** Says that a name is none of these, with a word for one that holds a resonance of the NRHOs. */
    public static String unknown(String given, Collection<String> known) {
        return Names.unknown("family", given, known)
                + (given.matches("(?is)\\s*\\d+:\\d+\\W*nrho.*|\\s*nrho\\W*\\d+:\\d+\\s*")
                        ? "; that is one orbit of 'nrho', which is found by its period: the 9:2 is at period=6.5624d"
                        : "");
    }

    /** What to tell whoever has typed a name that leaves something unsaid. */
    public static Optional<String> remark(String given) {
        return given.toLowerCase(Locale.ROOT).matches("(?s).*(nrh?o|rectilinear).*")
                ? meant(given).stream()
                        .findFirst()
                        .map(family -> Names.quote(given) + " stands for all of " + family.name()
                                + ", of which the NRHOs are a stretch"
                                + (family.name().equals("halo-l2-south") ? "; add L1 or north for the others" : ""))
                : Optional.empty();
    }
}
