package org.matrizant.catalog.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/** The columns of an export. Lines of different systems share a table, with blanks where one lacks a column. */
public final class Columns {
    private Columns() {}

    /**
     * The columns for orbits of these systems.
     *
     * @param matrizant whether to add the monodromy matrix and the corrections
     */
    public static List<Column> of(Collection<SystemDefinition> systems, boolean matrizant) {
        List<String> variables = union(systems, SystemDefinition::variables);
        List<Column> columns = new ArrayList<>(List.of(
                new Column("campaign", Line::campaign),
                new Column("family", Line::family),
                new Column("index", Line::index),
                new Column("kind", line -> line.orbit().kind().label())));
        for (String name : union(systems, system -> system.parameters().keySet())) {
            columns.add(Column.number(name, line -> line.system().parameters().getOrDefault(name, Double.NaN)));
        }
        variables.forEach(name -> columns.add(component(name, name, Orbit::state)));
        Collections.addAll(
                columns,
                Column.number("jacobi", line -> line.orbit().jacobi()),
                Column.number("period", line -> line.orbit().period()),
                Column.number("stability", line -> line.orbit().stability().index()),
                Column.number("residual", line -> line.orbit().residual()),
                Column.number("stability_k1", line -> line.orbit().stability().first()),
                Column.number("stability_k2", line -> line.orbit().stability().second()),
                Column.number(
                        "stability_k_imag", line -> line.orbit().stability().imaginary()),
                new Column("iterations", line -> line.orbit().convergence().iterations()));
        for (String body : union(systems, SystemDefinition::bodyNames)) {
            columns.add(Column.number("distance_" + body, line -> {
                int place = line.system().bodyNames().indexOf(body);
                return place < 0 ? Double.NaN : line.orbit().leastDistances().get(place);
            }));
        }
        if (matrizant) {
            addMatrizant(columns, variables);
        }
        return columns;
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
