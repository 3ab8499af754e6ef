package org.matrizant.catalog.input.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * A number with its unit, as in {@code 3300km}, {@code 6.5624 d} or {@code 2.93nd}.
 *
 * @param unit empty where none is written
 */
public record Amount(double number, String unit) {
    public static final String NORMALISED = "nd";

    private static final int LONGEST_UNIT = 12;
    private static final Pattern UNKNOWN_UNIT =
            Pattern.compile("[-+]?\\.?\\d[\\d.]*(?:[eE][-+]?\\d+)?\\s*(\\p{L}[\\p{L}/]*)");

    /** The number may be a formula. */
    public static Amount parse(String given) {
        String text = given.strip();
        for (int cut = Math.max(1, text.length() - LONGEST_UNIT); cut < text.length(); cut++) {
            String unit = text.substring(cut).matches("[a-zA-Z][^()]*") ? Heading.unit(text.substring(cut)) : "";
            boolean normalised = unit.matches("nd|[ldt]u");
            if ((normalised || Dimension.ofUnit(unit).isPresent()) && !Character.isLetter(text.charAt(cut - 1))) {
                return new Amount(Numbers.parse(text.substring(0, cut)), normalised ? NORMALISED : unit);
            }
        }
        try {
            return new Amount(Numbers.parse(text), "");
        } catch (BadInput e) {
            Matcher unknown = UNKNOWN_UNIT.matcher(text);
            throw !unknown.matches()
                    ? e
                    : new BadInput("unknown unit " + Names.quote(unknown.group(1))
                            + "; known are km, m, au; d, h, min, s; km/s, m/s; km2/s2; and nd for normalised");
        }
    }

    /** Reads a size above zero in km or s, which a bare number is in. */
    public static double size(String text, Dimension dimension) {
        Amount amount = parse(text).checked(dimension);
        double size = amount.number * dimension.sizes.getOrDefault(amount.unit, 1.0);
        if (!(size > 0 && Double.isFinite(size)) || amount.unit.equals(NORMALISED)) {
            throw new BadInput("must be above 0, in " + dimension.choices + ", not " + Names.quote(text));
        }
        return size;
    }

    /** Refuses the unit of something else. */
    public Amount checked(Dimension dimension) {
        Dimension own = Dimension.ofUnit(unit).orElse(dimension);
        if (own != dimension) {
            throw new BadInput(this + " is " + own.noun + ", and this is " + dimension.noun
                    + (dimension == Dimension.NONE ? "" : ", in " + dimension.choices + ", or nd for normalised"));
        }
        return this;
    }

    /** With this unit if it has none. */
    public Amount orIn(String other) {
        return unit.isEmpty() ? new Amount(number, other) : this;
    }

    public boolean isPhysical() {
        return Dimension.ofUnit(unit).isPresent();
    }

    /** In a system's normalised units, which a bare number is in. */
    public double normalised(Dimension dimension, SystemDefinition system) {
        return checked(dimension).number / dimension.normalisedUnit(unit, system);
    }

    /** A warning, where a Jacobi constant with no unit is taken in km²/s²: papers give it normalised, beside km. */
    public Optional<String> doubt(Dimension dimension, Units units) {
        return dimension == Dimension.ENERGY && units == Units.KM && unit.isEmpty() && number != 0
                ? Optional.of("with the units km, jacobi " + this + " is in km2/s2; write " + orIn(NORMALISED)
                        + " for the normalised constant that papers give, or " + orIn(dimension.unit(units))
                        + " to say so")
                : Optional.empty();
    }

    @Override
    public String toString() {
        return Numbers.plain(number) + (unit.equals("days") ? "d" : unit);
    }
}
