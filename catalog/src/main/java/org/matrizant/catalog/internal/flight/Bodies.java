package org.matrizant.catalog.internal.flight;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.continuation.internal.transition.Primaries;
import org.matrizant.dynamics.internal.ephemeris.Mass;

/** The bodies of a model as users name them. A planet stands for its whole system, at the barycentre. */
public final class Bodies {
    /** Far more than pull measurably, and few enough for the kernel to compile in a second. */
    public static final int MOST = 32;

    private record Known(String name, int number, double gm) {}

    /** DE440's (Park and others 2021). */
    private static final List<Known> KNOWN = List.of(
            new Known("Sun", Mass.SUN, 132712440041.27942),
            new Known("Earth", Mass.EARTH, 398600.435507),
            new Known("Moon", Mass.MOON, 4902.800118),
            new Known("Mercury", 1, 22031.868551),
            new Known("Venus", 2, 324858.592),
            new Known("Mars", 4, 42828.375816),
            new Known("Jupiter", 5, 126712764.1),
            new Known("Saturn", 6, 37940584.8418),
            new Known("Uranus", 7, 5794556.4),
            new Known("Neptune", 8, 6836527.10058),
            new Known("Pluto", 9, 975.5));

    private static final int USUAL = 3;
    private static final int EARTH_AND_MOON = 3;

    private Bodies() {}

    /** Such as Moon, or "body 2000001". */
    public static String name(int body) {
        return KNOWN.stream()
                .filter(known -> known.number() == body)
                .map(Known::name)
                .findFirst()
                .orElse(body == EARTH_AND_MOON ? "Earth-Moon barycentre" : "body " + body);
    }

    /** Each with its GM, in km³/s². */
    public static List<String> words(List<Mass> masses) {
        return masses.stream()
                .map(mass ->
                        name(mass.body()) + " " + BigDecimal.valueOf(mass.gm()).toPlainString())
                .toList();
    }

    /** The Earth or the Moon, as the centre of a model. */
    public static int centre(String given, Primaries pair) {
        int body = Names.pick("center", given, new TreeMap<>(Map.of("earth", Mass.EARTH, "moon", Mass.MOON)));
        if (body != pair.primary && body != pair.secondary) {
            throw new BadInput("a Sun-Earth orbit is flown about the Earth");
        }
        return body;
    }

    /**
     * The Sun, the Earth and the Moon, with more: the centre first, and the others by their numbers.
     *
     * @param more each a name, a number of NAIF's or {@code planets}, perhaps with {@code =GM}; a GM of 0 leaves it out
     */
    public static List<Mass> masses(List<String> more, Primaries pair, int centre, Consumer<String> notes) {
        Map<Integer, Double> gms = new TreeMap<>();
        KNOWN.subList(0, USUAL).forEach(known -> gms.put(known.number(), known.gm()));
        List<Integer> named = new ArrayList<>();
        for (String entry : more) {
            String[] parts = entry.split("=", 2);
            if (entry.strip().equalsIgnoreCase("planets")) {
                KNOWN.forEach(known -> gms.putIfAbsent(known.number(), known.gm()));
                continue;
            }
            int body = number(parts[0].strip());
            gms.put(body, parts.length > 1 ? given(parts[1]) : usual(body));
            named.addAll(parts.length > 1 ? List.of() : List.of(body));
        }
        gms.values().removeIf(gm -> gm == 0);
        if (named.containsAll(List.of(pair.primary, pair.secondary))) {
            Stream.of(Mass.SUN, Mass.MOON)
                    .filter(body -> gms.containsKey(body) && !named.contains(body))
                    .forEach(body -> notes.accept("the " + name(body) + " pulls too, though it is not listed; "
                            + name(body).toLowerCase(Locale.ROOT) + "=0 leaves it out"));
        }
        check(gms, pair);
        return gms.entrySet().stream()
                .map(entry -> new Mass(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(mass -> mass.body() != centre))
                .toList();
    }

    private static int number(String text) {
        if (text.matches("[-+]?\\d+")) {
            return Numbers.whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
        }
        Map<String, Integer> numbers =
                KNOWN.stream().collect(Collectors.toMap(known -> known.name().toLowerCase(Locale.ROOT), Known::number));
        return Names.find(text, numbers.keySet())
                .map(numbers::get)
                .orElseThrow(() -> new BadInput(Names.unknown(
                                "body",
                                text,
                                Stream.concat(numbers.keySet().stream().sorted(), Stream.of("planets"))
                                        .toList())
                        + "; any other is NAIF's number with its GM in km3/s2, as in 2000001=62.63"));
    }

    private static double given(String text) {
        double gm = Numbers.parse(text);
        if (gm < 0 || gm > 2 * KNOWN.get(0).gm()) {
            throw new BadInput("a GM is in km3/s2, from 0 to about the Sun's, not " + Names.quote(text));
        }
        return gm;
    }

    private static double usual(int body) {
        return KNOWN.stream()
                .filter(known -> known.number() == body)
                .mapToDouble(Known::gm)
                .findFirst()
                .orElseThrow(() -> new BadInput("a kernel holds no masses, so give that of the body " + body
                        + " in km3/s2, as in " + body + "=62.63; known by name are "
                        + KNOWN.stream().map(Known::name).collect(joining(", "))));
    }

    private static void check(Map<Integer, Double> gms, Primaries pair) {
        if (!gms.containsKey(pair.primary) || !gms.containsKey(pair.secondary)) {
            throw new BadInput("the orbit needs the " + name(pair.primary) + " and the " + name(pair.secondary));
        }
        if (gms.containsKey(0)) {
            throw new BadInput("0 is the barycentre of the solar system, which is no body");
        }
        for (int body : gms.keySet()) {
            if (body > 100 && body < 1000 && gms.containsKey(body / 100)) {
                throw new BadInput(name(body) + " would pull twice, since " + name(body / 100) + " holds its mass");
            }
        }
        if (gms.size() > MOST) {
            throw new BadInput("a model has at most " + MOST + " bodies");
        }
    }
}
