package org.matrizant.catalog.input.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;

/**
 * A table's axes, and what it gives for the velocity.
 *
 * @param turned whether the axes are turned by half a turn about z, so that the primary is at x = +μ (Szebehely 1967)
 */
public record Frame(boolean turned, Rates rates) {
    static final Frame ROTATING = new Frame(false, Rates.VELOCITIES);

    private static final String TURNED = "szebehely";

    /** What the second half of a state holds. */
    public enum Rates {
        VELOCITIES("rotating"),

        /** px = ẋ − y and py = ẏ + x, with the table's own x and y: the inertial velocity relative to its origin. */
        MOMENTA("momenta"),

        /** The same with x from the barycentre, wherever the table's origin is. */
        BARYCENTRIC_MOMENTA("barycentric-momenta");

        private final String label;

        Rates(String label) {
            this.label = label;
        }
    }

    /** Reads such as {@code szebehely,momenta}. */
    public static Frame parse(String text) {
        Map<String, Frame> known = new LinkedHashMap<>();
        Stream.of(Rates.values()).forEach(rates -> known.put(rates.label, new Frame(false, rates)));
        known.put("inertial", new Frame(false, Rates.MOMENTA));
        known.put(TURNED, new Frame(true, Rates.VELOCITIES));
        Frame frame = ROTATING;
        for (String word : text.strip().split("\\s*[,+]\\s*|\\s+", -1)) {
            Frame part = Names.pick("frame", word, known);
            if (frame.rates != Rates.VELOCITIES && part.rates != Rates.VELOCITIES) {
                throw new BadInput("a table has one kind of momenta, not " + Names.quote(text));
            }
            frame = new Frame(frame.turned || part.turned, part.rates == Rates.VELOCITIES ? frame.rates : part.rates);
        }
        return frame;
    }

    String label() {
        return !turned ? rates.label : rates == Rates.VELOCITIES ? TURNED : TURNED + "," + rates.label;
    }
}
