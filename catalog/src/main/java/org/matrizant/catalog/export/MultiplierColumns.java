package org.matrizant.catalog.export;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.continuation.internal.Multipliers;
import org.matrizant.continuation.orbit.Multiplier;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.dynamics.model.SystemDefinition;

/** Each multiplier of an orbit with its exponent ln|λ|/T. One that is noise is left empty. For one thread. */
final class MultiplierColumns {
    private @Nullable Orbit last;
    private List<Multiplier> multipliers = List.of();

    private MultiplierColumns() {}

    static void addTo(List<Column> columns, Collection<SystemDefinition> systems) {
        MultiplierColumns source = new MultiplierColumns();
        Set<String> taken = columns.stream().map(Column::name).collect(Collectors.toSet());
        int most = systems.stream()
                .mapToInt(system -> system.variables().size())
                .max()
                .orElse(0);
        for (int i = 0; i < most; i++) {
            String name = "multiplier_" + (i + 1);
            for (Column column : List.of(
                    source.column(
                            name + "_re",
                            i,
                            (multiplier, orbit) -> multiplier.value().getReal()),
                    source.column(
                            name + "_im",
                            i,
                            (multiplier, orbit) -> multiplier.value().getImaginary()),
                    source.column(
                            "exponent_" + (i + 1),
                            i,
                            (multiplier, orbit) -> multiplier.logModulus() / orbit.period()))) {
                if (taken.contains(column.name())) {
                    throw new BadInput("the system has a name " + Names.quote(column.name())
                            + ", which is also a column of the multipliers");
                }
                columns.add(column);
            }
        }
    }

    private Column column(String name, int i, ToDoubleBiFunction<Multiplier, Orbit> part) {
        return Column.number(name, line -> {
            if (!line.orbit().equals(last)) {
                last = line.orbit();
                multipliers = Multipliers.of(line.system().model(), line.orbit());
            }
            return i < multipliers.size() && !multipliers.get(i).isNoise()
                    ? part.applyAsDouble(multipliers.get(i), line.orbit())
                    : Double.NaN;
        });
    }
}
