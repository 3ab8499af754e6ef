package org.matrizant.catalog.export;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.dynamics.model.Equilibria;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** An answer of JPL's API. Its rows ascend in the Jacobi constant, so they are held until the end. */
public final class JplAnswer implements Table {
    private static final int MAX_ROWS = 1_000_000;
    private static final ObjectMapper JSON =
            JsonMapper.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private final Map<String, Object> given;
    private final Writer out;
    private final List<double[]> rows = new ArrayList<>();
    private final Set<String> families = new LinkedHashSet<>();
    private final Map<String, List<Double>> limits = new LinkedHashMap<>();
    private @Nullable SystemDefinition system;

    /**
     * Begins an answer.
     *
     * @param given keys that take the place of what the rows would give, such as the filter and the family's limits
     */
    public JplAnswer(Map<String, Object> given, Writer out) {
        this.given = given;
        this.out = out;
    }

    @Override
    public void add(Line line) {
        if (rows.size() == MAX_ROWS) {
            throw new BadInput("jpl-json holds at most " + MAX_ROWS + " orbits; select fewer, or use jpl-csv");
        }
        Orbit orbit = line.orbit();
        system = line.system();
        families.add(line.family());
        rows.add(DoubleStream.concat(
                        IntStream.range(0, 6).mapToDouble(i -> Jpl.component(line, i)),
                        DoubleStream.of(
                                orbit.jacobi(),
                                orbit.period(),
                                orbit.stability().index()))
                .toArray());
        widen(limits, orbit);
    }

    /** Takes an orbit into the value of the key {@code limits}. */
    public static void widen(Map<String, List<Double>> limits, Orbit orbit) {
        for (Quantity quantity : List.of(Quantity.JACOBI, Quantity.PERIOD, Quantity.STABILITY)) {
            limits.merge(
                    quantity.label(),
                    List.of(quantity.of(orbit), quantity.of(orbit)),
                    (a, b) -> List.of(Math.min(a.get(0), b.get(0)), Math.max(a.get(1), b.get(1))));
        }
    }

    @Override
    public void close() {
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put(
                "signature",
                new TreeMap<>(Map.of(
                        "version",
                        "1.0",
                        "source",
                        "Matrizant, in the form of the NASA/JPL Three-Body Periodic Orbits API")));
        if (system != null) {
            answer.put("system", describe(system));
            answer.putAll(JplName.of(families).keys());
            answer.put("limits", limits);
        }
        answer.put("filter", Map.of("periodunits", "TU"));
        answer.putAll(given);
        answer.put("count", String.valueOf(rows.size()));
        if (rows.isEmpty()) {
            answer.putIfAbsent("warning", "no matching records found");
        } else {
            rows.sort(Comparator.comparingDouble(row -> row[6]));
            answer.put("fields", List.of("x", "y", "z", "vx", "vy", "vz", "jacobi", "period", "stability"));
            answer.put(
                    "data",
                    rows.stream()
                            .map(row -> IntStream.range(0, row.length)
                                    .<Object>mapToObj(i -> i == 6 || i == 8 ? row[i] : Jpl.inApi(row[i]))
                                    .toList())
                            .iterator());
        }
        try {
            JSON.writeValue(out, answer);
            out.write('\n');
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The key {@code system}. */
    public static Map<String, Object> describe(SystemDefinition system) {
        double mu = system.parameters().getOrDefault("mu", Double.NaN);
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put(
                "name",
                NamedSystem.withMassRatio(mu)
                        .map(named -> Pattern.compile("\\b[a-z]")
                                .matcher(named.label())
                                .replaceAll(first -> first.group().toUpperCase(Locale.ROOT)))
                        .orElse("mu = " + mu));
        String digits = String.format(Locale.ROOT, "%.15e", mu);
        keys.put(
                "mass_ratio",
                Double.parseDouble(digits) == mu ? digits : Jpl.inApi(mu).strip());
        system.units().ifPresent(scale -> {
            keys.put("lunit", scale.length());
            keys.put("tunit", scale.time());
            if (scale.secondaryRadius() > 0) {
                keys.put("radius_secondary", scale.secondaryRadius());
            }
        });
        Equilibria.of(system.model())
                .forEach((name, point) ->
                        keys.put(name, List.of(String.valueOf(point.get(0)), String.valueOf(point.get(1)), "0.0")));
        return keys;
    }
}
