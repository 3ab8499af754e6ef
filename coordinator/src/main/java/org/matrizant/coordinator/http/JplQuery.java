package org.matrizant.coordinator.http;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.export.JplAnswer;
import org.matrizant.catalog.export.JplName;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.catalog.input.Ranges;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.trace.Range;
import org.matrizant.coordinator.campaign.Presets;
import org.matrizant.dynamics.model.Scale;
import org.matrizant.dynamics.model.SystemDefinition;

/** GET /periodic_orbits.api, with the parameters and the answer of NASA/JPL's service. */
final class JplQuery {
    private static final List<String> FILTERS =
            List.of("jacobimin", "jacobimax", "periodmin", "periodmax", "stabmin", "stabmax", "periodunits");

    private JplQuery() {}

    static HttpResponse answer(Catalog catalog, Downloads downloads, HttpRequest request) {
        try {
            return answer(
                    catalog, downloads, request, new Arguments(request, FILTERS, "sys", "family", "libr", "branch"));
        } catch (BadInput e) {
            String message = String.valueOf(e.getMessage());
            return Answers.json(Map.of("code", "400", "message", message, "error", message))
                    .withStatus(StatusCodes.BAD_REQUEST);
        }
    }

    private static HttpResponse answer(Catalog catalog, Downloads downloads, HttpRequest request, Arguments arguments) {
        SystemDefinition.Restricted system =
                Presets.system(arguments.need("sys").toLowerCase(Locale.ROOT));
        Map.Entry<String, JplName> name = name(arguments);
        Selection selection = filter(arguments, system.units().orElseThrow());
        // Of several campaigns that hold the family, the one with most of it answers.
        List<StoredFamily> pieces = catalog.campaigns().systems().entrySet().stream()
                .filter(campaign -> campaign.getValue() instanceof SystemDefinition.Restricted)
                .map(campaign -> catalog.families()
                        .matching(Selection.ofCampaign(campaign.getKey()))
                        .filter(stored -> stored.family().start() instanceof BuiltIn builtIn
                                && builtIn.stem().equals(name.getKey()))
                        .filter(stored -> stored.family().isNatural()
                                && stored.family().system().parameters().equals(system.parameters()))
                        .collect(Collectors.toMap(
                                stored -> stored.family().start(),
                                stored -> stored,
                                (a, b) -> a.orbits() < b.orbits() ? b : a,
                                LinkedHashMap::new)))
                .map(byStart -> List.copyOf(byStart.values()))
                .max(Comparator.comparingInt(families ->
                        families.stream().mapToInt(StoredFamily::orbits).sum()))
                .orElse(List.of());
        Map<String, Object> keys = new LinkedHashMap<>(name.getValue().keys());
        keys.put("system", JplAnswer.describe(system));
        Map<String, String> filter = new TreeMap<>(Map.of("periodunits", "TU"));
        FILTERS.forEach(key -> arguments.text(key).ifPresent(value -> filter.put(key, value)));
        keys.put("filter", filter);
        Map<String, List<Double>> limits = new TreeMap<>();
        for (Quantity quantity : List.of(Quantity.JACOBI, Quantity.PERIOD, Quantity.STABILITY)) {
            pieces.stream()
                    .map(piece -> piece.ranges().get(quantity))
                    .filter(Objects::nonNull)
                    .reduce(Range::span)
                    .ifPresent(range -> limits.put(quantity.label(), List.of(range.min(), range.max())));
        }
        keys.put("limits", limits);
        return downloads.answer(request, ContentTypes.APPLICATION_JSON, null, out -> {
            JplAnswer answer = new JplAnswer(keys, out);
            pieces.forEach(
                    piece -> catalog.orbits().of(piece, selection).map(Line::of).forEach(answer::add));
            answer.close();
        });
    }

    /** A part that the family does not have is passed over, as scripts often send all of them. */
    private static Map.Entry<String, JplName> name(Arguments arguments) {
        Map<String, JplName> all = JplName.all();
        String family = arguments.need("family").toLowerCase(Locale.ROOT);
        if (family.equals("resonant") && arguments.need("branch").matches("\\d\\d")) {
            String stem = arguments.need("branch").replaceAll("(.)(.)", "resonant-$1-$2");
            all.put(stem, JplName.of(stem));
        }
        narrow(all, "family", family, JplName::family);
        if (!all.values().iterator().next().point().isEmpty()) {
            narrow(all, "libr", arguments.need("libr"), JplName::point);
        }
        if (!all.values().iterator().next().branch().isEmpty()) {
            narrow(all, "branch", arguments.need("branch").toUpperCase(Locale.ROOT), JplName::branch);
        }
        return all.entrySet().iterator().next();
    }

    private static void narrow(
            Map<String, JplName> names, String parameter, String value, Function<JplName, String> part) {
        List<String> known = names.values().stream().map(part).distinct().toList();
        names.values().removeIf(name -> !part.apply(name).equals(value));
        if (names.isEmpty()) {
            throw new BadInput(Names.unknown(parameter, value, known));
        }
    }

    private static Selection filter(Arguments arguments, Scale scale) {
        Map<String, Double> units =
                new TreeMap<>(Map.of("tu", 1.0, "s", scale.time(), "h", scale.time() / 3600, "d", scale.days()));
        double time = arguments
                .get("periodunits", text -> Names.pick("unit", text.toLowerCase(Locale.ROOT), units))
                .orElse(1.0);
        BiFunction<String, Double, Range> range = (stem, unit) -> Ranges.of(
                arguments.get(stem + "min", Numbers::parse).orElse(Range.ALL.min()) / unit,
                arguments.get(stem + "max", Numbers::parse).orElse(Range.ALL.max()) / unit);
        return new Selection(
                List.of(),
                List.of(),
                Set.of(),
                Map.of(
                        Quantity.JACOBI,
                        range.apply("jacobi", 1.0),
                        Quantity.PERIOD,
                        range.apply("period", time),
                        Quantity.STABILITY,
                        range.apply("stab", 1.0)));
    }
}
