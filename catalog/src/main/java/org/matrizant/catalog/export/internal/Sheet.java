package org.matrizant.catalog.export.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Format;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.Interval;
import org.matrizant.dynamics.model.SystemDefinition;

/** A table of something other than orbits. For one thread. */
public final class Sheet {
    /** About 8 GB of CSV. */
    public static final long MAX_LINES = 20_000_000;

    /** Takes a line, in normalised units and in the order of the captions. */
    public interface Sink {
        void add(SystemDefinition system, Object[] cells);

        /** Whether a line that begins with this cell may be wanted. Others need not be computed. */
        boolean admits(SystemDefinition system, Object first);
    }

    /**
     * What is wanted of a sheet.
     *
     * @param columns their names, in which {@code default} stands for all and {@code state} for the variables; none for all
     */
    public record View(List<String> columns, List<Condition> where, Units units, Viewpoint viewpoint) {}

    private final List<Caption> all;
    private final View view;
    private final Map<String, SystemDefinition> systems;
    private final Consumer<Sink> lines;
    private final List<Caption> shown;
    private final List<BiPredicate<SystemDefinition, Object[]>> conditions;

    /**
     * Refuses now what cannot be shown, so that no byte is written in vain.
     *
     * @param systems by the campaigns' names
     * @param lines gives all the lines to a sink
     */
    public Sheet(List<Caption> all, View view, Map<String, SystemDefinition> systems, Consumer<Sink> lines) {
        this.all = all;
        this.view = view;
        this.systems = systems;
        this.lines = lines;
        if (!view.viewpoint().phase().equals(Viewpoint.Point.START)) {
            throw new BadInput(
                    "a phase is a point of a periodic orbit, and does not go with manifolds, connections, tori and stored trajectories");
        }
        shown = (view.columns().isEmpty() ? Stream.of("default") : view.columns().stream())
                .flatMap(this::expanded)
                .distinct()
                .toList();
        conditions = view.where().stream().map(this::condition).toList();
        for (SystemDefinition system : systems.values()) {
            view.viewpoint().obstacle(system).ifPresent(obstacle -> {
                throw new BadInput(obstacle);
            });
            shown.forEach(column -> column.dimension().normalisedUnit(column.unit(), system));
        }
    }

    private Stream<Caption> expanded(String name) {
        List<String> variables = systems.values().iterator().next().variables();
        return name.equals("default")
                ? all.stream().map(column -> column.in(view.units()))
                : name.equals("state") && !variables.contains(name)
                        ? variables.stream().map(this::named)
                        : Stream.of(named(name));
    }

    /** A name with a unit in it, such as x_km, has that unit whatever the others have. */
    public Caption named(String name) {
        Map<String, Caption> known = new LinkedHashMap<>();
        all.forEach(column -> known.put(column.stem(), column.in(view.units())));
        all.forEach(column -> known.putIfAbsent(column.in(Units.KM).name(), column.in(Units.KM)));
        return Names.find(name, known.keySet())
                .map(known::get)
                .orElseThrow(() -> new BadInput(
                        Names.unknown("column", name, known.keySet()) + " (the export's first line names them all)"));
    }

    private int place(Caption column) {
        return all.indexOf(column.in(Units.NORMALISED));
    }

    private BiPredicate<SystemDefinition, Object[]> condition(Condition condition) {
        Caption column = named(condition.column());
        int place = place(column);
        if (column.nature() == Field.Nature.TEXT) {
            List<String> words = List.of(condition.value().split(",", -1));
            return (system, cells) -> words.contains(cells[place].toString());
        }
        Interval interval = condition.interval().orIn(column.unit());
        systems.values().forEach(system -> interval.normalised(column.dimension(), system));
        return (system, cells) -> condition
                .narrowed(interval.normalised(column.dimension(), system))
                .contains(((Number) cells[place]).doubleValue());
    }

    public List<Caption> columns() {
        return shown;
    }

    /** The units of each system, if km or days come out. */
    public List<String> units() {
        return shown.stream().anyMatch(column -> !column.unit().isEmpty())
                ? Wording.unitsInFull(systems.values())
                : List.of();
    }

    /** Gives the lines that meet the conditions, with the columns that are shown, and returns their number. */
    public long forEach(Consumer<Object[]> action) {
        int[] places = shown.stream().mapToInt(this::place).toArray();
        long[] count = {0};
        BiConsumer<SystemDefinition, Object[]> take = (system, cells) -> {
            if (conditions.stream().allMatch(condition -> condition.test(system, cells))) {
                Object[] row = new Object[places.length];
                // Adding zero turns −0 into 0.
                Arrays.setAll(
                        row,
                        i -> cells[places[i]] instanceof Double number
                                ? (Object) (number
                                                * shown.get(i)
                                                        .dimension()
                                                        .normalisedUnit(
                                                                shown.get(i).unit(), system)
                                        + 0.0)
                                : cells[places[i]]);
                action.accept(row);
                count[0]++;
            }
        };
        lines.accept(new Sink() {
            @Override
            public void add(SystemDefinition system, Object[] cells) {
                take.accept(system, cells);
            }

            @Override
            public boolean admits(SystemDefinition system, Object first) {
                return IntStream.range(0, conditions.size())
                        .filter(i -> place(named(view.where().get(i).column())) == 0)
                        .allMatch(i -> conditions.get(i).test(system, new Object[] {first}));
            }
        });
        return count[0];
    }

    /** Refuses a format that is for orbits alone. */
    public static Format checked(Format format) {
        if (format.isJpl()) {
            throw new BadInput("JPL's formats hold periodic orbits; other tables come as csv, json or parquet");
        }
        return format;
    }

    /** Returns the number of lines. The table is not ended after a failure, so that a part does not look whole. */
    public long write(Format format, OutputStream out) {
        return format == Format.PARQUET
                ? fill(new ParquetRows(shown, view.viewpoint(), systems, out))
                : write(format, new OutputStreamWriter(out, UTF_8));
    }

    /** The same for a format that is text. */
    public long write(Format format, Writer out) {
        List<String> names = shown.stream().map(Caption::name).toList();
        return fill(checked(format) == Format.JSON ? new JsonRows(names, out) : new CsvRows(names, out, false));
    }

    private long fill(Rows rows) {
        long count = forEach(rows::add);
        rows.close();
        return count;
    }
}
