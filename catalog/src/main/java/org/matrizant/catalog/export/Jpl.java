package org.matrizant.catalog.export;

import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.continuation.Family;
import org.matrizant.dynamics.model.Scale;
import org.matrizant.dynamics.model.SystemDefinition;

/** The forms of NASA/JPL's Three-Body Periodic Orbits catalog. */
public final class Jpl {
    private static final List<String> STATE = List.of("x", "y", "z", "vx", "vy", "vz");

    private Jpl() {}

    /** Refuses families that these forms have no place for. No part of the library. */
    public static void check(Stream<Family> families, boolean oneSystem) {
        List<Family> all = families.toList();
        if (!all.stream()
                .allMatch(family -> family.system() instanceof SystemDefinition.Restricted restricted
                        && restricted.radiation() == null)) {
            throw new BadInput(
                    "JPL's formats hold the restricted problem with no radiation; select a campaign of that");
        }
        if (oneSystem
                && (!all.stream().allMatch(Family::isNatural)
                        || all.stream()
                                        .map(family -> family.system().parameters())
                                        .distinct()
                                        .count()
                                > 1)) {
            throw new BadInput("jpl-json holds one mass ratio; select one campaign or family, or use jpl-csv");
        }
    }

    static double component(Line line, int i) {
        int place = line.system().variables().indexOf(STATE.get(i));
        return place < 0 ? 0 : line.orbit().state().get(place) + 0.0;
    }

    /** The page's columns, with the blanks that its headings have. Each list counts its own rows. */
    public static List<Column> pageColumns() {
        int[] count = {0};
        List<Column> columns = new ArrayList<>(List.of(new Column("Id ", line -> ++count[0])));
        BiConsumer<String, ToDoubleFunction<Line>> add =
                (name, number) -> columns.add(new Column(name, line -> onPage(number.applyAsDouble(line))));
        IntStream.range(0, 6)
                .forEach(
                        i -> add.accept(STATE.get(i) + (i < 3 ? "0 (LU) " : "0 (LU/TU) "), line -> component(line, i)));
        add.accept("Jacobi constant (LU2/TU2) ", line -> line.orbit().jacobi());
        add.accept("Period (TU) ", line -> line.orbit().period());
        add.accept(
                "Period (days) ",
                line -> line.orbit().period()
                        * line.system().units().map(Scale::days).orElse(Double.NaN));
        add.accept("Stability index  ", line -> line.orbit().stability().index());
        add.accept("Mass ratio", line -> line.system().parameters().getOrDefault("mu", Double.NaN));
        return columns;
    }

    /** Not a String, whose leading minus the table would guard as a formula's. */
    private static Object onPage(double number) {
        return Double.isNaN(number) ? "" : CharBuffer.wrap(inApi(number).strip().replaceFirst("e(.)0?", "E$1"));
    }

    /** Seventeen digits, which read back to the same double. */
    static String inApi(double number) {
        return String.format(Locale.ROOT, "% .16e", new BigDecimal(number));
    }
}
