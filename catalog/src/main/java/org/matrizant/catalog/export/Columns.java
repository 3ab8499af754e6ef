package org.matrizant.catalog.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.matrizant.catalog.Units;
import org.matrizant.continuation.internal.Multipliers;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/** The columns of an export. Lines of different systems share a table, with blanks where one lacks a column. */
public final class Columns {
    private static final Pattern TAKEN = Pattern.compile(
            "campaign|family|index|kind|time|jacobi|period|residual|iterations|method|multiple|altitude|impact|(stability|distance|correction|m)_.*|stability");

    private Columns() {}

    /** Whether a variable or a parameter of this name would clash with another column. */
    public static boolean isTaken(String name) {
        return TAKEN.matcher(name).matches();
    }

    /**
     * The columns for orbits of these systems.
     *
     * @param matrizant whether to add the monodromy matrix and the corrections
     * @param sampled whether the states lie along the orbits, and have a time
     */
    public static List<Column> of(
            Collection<SystemDefinition> systems, Units units, boolean matrizant, boolean sampled) {
        return of(systems, units, matrizant, sampled, false);
    }

    /**
     * The same.
     *
     * @param multipliers whether to add all the multipliers, with their exponents
     */
    public static List<Column> of(
            Collection<SystemDefinition> systems,
            Units units,
            boolean matrizant,
            boolean sampled,
            boolean multipliers) {
        List<String> variables = union(systems, SystemDefinition::variables);
        List<Column> columns = new ArrayList<>(List.of(
                new Column("campaign", Line::campaign),
                new Column("family", Line::family),
                new Column("index", Line::index),
                new Column("kind", line -> line.orbit().kind().label())));
        for (String name : union(systems, system -> system.parameters().keySet())) {
            columns.add(Column.number(name, line -> line.system().parameters().getOrDefault(name, Double.NaN)));
        }
        if (sampled) {
            columns.add(Column.number(
                    "time" + suffix(units, "days"),
                    line -> line.sample().time() * units.of(Quantity.PERIOD, line.system())));
        }
        for (String name : variables) {
            columns.add(Column.number(name + suffix(units, name.startsWith("v") ? "km_s" : "km"), line -> {
                int place = line.system().variables().indexOf(name);
                return place < 0
                        ? Double.NaN
                        : line.sample().state().get(place) * units.ofComponent(place, line.system());
            }));
        }
        Collections.addAll(
                columns,
                quantity(Quantity.JACOBI, units, "km2_s2"),
                quantity(Quantity.PERIOD, units, "days"),
                Column.number(
                        "stability", line -> Multipliers.indices(line.orbit()).index()),
                Column.number("residual", line -> line.orbit().residual()),
                Column.number(
                        "stability_k1",
                        line -> Multipliers.indices(line.orbit()).first()),
                Column.number(
                        "stability_k2",
                        line -> Multipliers.indices(line.orbit()).second()),
                Column.number(
                        "stability_k_imag",
                        line -> Multipliers.indices(line.orbit()).imaginary()),
                new Column("iterations", line -> line.orbit().convergence().iterations()),
                new Column("method", line -> line.orbit().convergence().method().label()),
                new Column("multiple", line -> line.orbit().multiple()));
        for (String body : union(systems, SystemDefinition::bodyNames)) {
            columns.add(Column.number("distance_" + body + suffix(units, "km"), line -> {
                int place = line.system().bodyNames().indexOf(body);
                return place < 0 ? Double.NaN : line.orbit().leastDistances().get(place) * units.length(line.system());
            }));
        }
        Collections.addAll(
                columns,
                quantity(Quantity.ALTITUDE, units, "km"),
                new Column("impact", line -> line.orbit().altitude() < 0 ? 1 : 0));
        if (matrizant) {
            addMatrizant(columns, variables);
        }
        columns.add(Column.number(
                "stability_error", line -> line.orbit().stability().error()));
        if (multipliers) {
            MultiplierColumns.addTo(columns, systems);
        }
        return columns;
    }

    private static String suffix(Units units, String physical) {
        return units == Units.KM ? "_" + physical : "";
    }

    private static Column quantity(Quantity quantity, Units units, String physical) {
        return Column.number(
                quantity.label() + suffix(units, physical),
                line -> quantity.of(line.orbit()) * units.of(quantity, line.system()));
    }

    private static void addMatrizant(List<Column> columns, List<String> variables) {
        for (String row : variables) {
            for (String by : variables) {
                columns.add(Column.number("m_" + row + "_" + by, line -> {
                    int i = line.system().variables().indexOf(row);
                    int j = line.system().variables().indexOf(by);
                    return i < 0 || j < 0
                            ? Double.NaN
                            : line.orbit().monodromy().get(i, j);
                }));
            }
        }
        variables.forEach(name -> columns.add(component(
                "correction_" + name, name, orbit -> orbit.convergence().state())));
        columns.add(Column.number(
                "correction_period", line -> line.orbit().convergence().period()));
    }

    private static Column component(String name, String variable, Function<Orbit, State> vector) {
        return Column.number(name, line -> {
            int place = line.system().variables().indexOf(variable);
            return place < 0 ? Double.NaN : vector.apply(line.orbit()).get(place);
        });
    }

    /** In the order of the longest list, then of the others. */
    private static List<String> union(
            Collection<SystemDefinition> systems, Function<SystemDefinition, Collection<String>> names) {
        return systems.stream()
                .map(names)
                .sorted(Comparator.comparingInt(list -> -list.size()))
                .flatMap(Collection::stream)
                .distinct()
                .toList();
    }
}
