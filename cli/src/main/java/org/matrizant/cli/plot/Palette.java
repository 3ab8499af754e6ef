package org.matrizant.cli.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.matrizant.continuation.trace.Range;

/** Colours for families. The first are ones that readers with any colour vision can tell apart. */
final class Palette {
    /** Okabe and Ito's (2008), without the yellow, and three of Paul Tol's. */
    private static final int[] DISTINCT = {
        0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x332288, 0x882255, 0x999933
    };

    /** The grid of a search, whose tiles are no families. */
    static final Color TILES = Color.GRAY;

    /** With more families than this their colours are too alike, and each has a number too. */
    static final int MOST_UNNUMBERED = DISTINCT.length;

    /** Those that have been given out, and the others that are dark enough for white paper, each with its distance from them. */
    private static final List<Color> GIVEN = new ArrayList<>();

    private static final Map<Color, Double> SPARE = IntStream.range(0, 4096)
            .mapToObj(i -> new Color(14 * (i >> 8), 14 * (i >> 4 & 15), 14 * (i & 15)))
            .filter(colour -> new Range(45, 125)
                    .contains(0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue()))
            .collect(Collectors.toMap(
                    colour -> colour, colour -> apart(colour, Color.GRAY), (a, b) -> a, LinkedHashMap::new));

    private Palette() {}

    /** Never the same for two families: each later one is the farthest from all before it. */
    static synchronized Color distinct(int i) {
        while (GIVEN.size() <= i) {
            Color next = GIVEN.size() < DISTINCT.length
                    ? new Color(DISTINCT[GIVEN.size()])
                    : Collections.max(SPARE.entrySet(), Map.Entry.comparingByValue())
                            .getKey();
            GIVEN.add(next);
            SPARE.replaceAll((colour, least) -> Math.min(least, apart(colour, next)));
        }
        return GIVEN.get(i);
    }

    /** A squared distance, weighted roughly as the eye does. */
    private static double apart(Color a, Color b) {
        return 3 * Math.pow(a.getRed() - b.getRed(), 2)
                + 4 * Math.pow(a.getGreen() - b.getGreen(), 2)
                + 2 * Math.pow(a.getBlue() - b.getBlue(), 2);
    }

    /** For what lies below a surface. */
    static Color pale(Color colour) {
        return new Color((colour.getRed() + 510) / 3, (colour.getGreen() + 510) / 3, (colour.getBlue() + 510) / 3);
    }
}
