package org.matrizant.catalog.internal.flight;

import java.util.List;
import org.matrizant.continuation.internal.transition.Ballistic;
import org.matrizant.dynamics.State;

/**
 * A trajectory as a flight tool gets it.
 *
 * @param id its number for SPICE
 * @param centre the body from which its states are measured
 * @param comments on where it comes from
 */
public record Flight(String name, int id, int centre, Ballistic path, List<String> comments) {
    /** A line of an OEM has at most 254 characters. */
    private static final int WIDTH = 110;

    /** The formats take only printable ASCII, and a line end in a name must not begin a line of data. */
    public Flight {
        name = plain(name);
        comments = comments.stream()
                .flatMap(comment -> plain(comment)
                        .replaceAll("(\\S.{0," + WIDTH + "}(?= |$)|\\S{" + WIDTH + "}) *", "$1\n")
                        .lines())
                .toList();
    }

    private static String plain(String text) {
        return text.replaceAll("[^ -~]", "_");
    }

    State at(double time) {
        return path.from(centre, time);
    }
}
