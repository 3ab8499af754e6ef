package org.matrizant.coordinator.http;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.FamilyState;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.StoredOrbit;
import org.matrizant.catalog.export.JplAnswer;
import org.matrizant.catalog.export.JplName;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.Amount;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.catalog.input.internal.Interval;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.trace.Range;
import org.matrizant.coordinator.campaign.Presets;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.SystemDefinition;

/** GET /periodic_orbits.api, with the parameters and the answer of NASA/JPL's service. */
final class JplQuery {
    private static final List<String> FILTERS =
            List.of("jacobimin", "jacobimax", "periodmin", "periodmax", "stabmin", "stabmax", "periodunits");

    /** Against a body's radius, the nearest pass of JPL's Earth-Moon orbits. Its clients' integrators stall on deeper ones. */
    private static final double DEEPEST = 1.0 / 60;

    private JplQuery() {}

    static HttpResponse answer(Catalog catalog, Downloads downloads, HttpRequest request) {
        try {
            return answer(
                    catalog,
                    downloads,
                    request,
                    new Arguments(request, FILTERS, "sys", "family", "libr", "branch", "deep"));
        } catch (BadInput e) {
            String message = String.valueOf(e.getMessage());
            return Answers.json(Map.of("code", "400", "message", message, "error", message))
                    .withStatus(StatusCodes.BAD_REQUEST);
        }
    }

    private static HttpResponse answer(Catalog catalog, Downloads downloads, HttpRequest request, Arguments arguments) {
        SystemDefinition.Restricted system = Presets.system(arguments.need("sys"));
        Map.Entry<String, JplName> name = name(arguments);
        Selection selection = filter(arguments, system);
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
        boolean deep = arguments.flag("deep");
        List<Body> bodies = system.model().bodies();
        Predicate<Orbit> given = orbit -> deep
                || IntStream.range(0, bodies.size())
                        .allMatch(i -> orbit.leastDistances().get(i)
                                >= DEEPEST * bodies.get(i).radius());
        Function<Selection, Stream<StoredOrbit>> orbits =
                which -> pieces.stream().flatMap(piece -> catalog.orbits().of(piece, which));
        return downloads.answer(request, ContentTypes.APPLICATION_JSON, null, out -> {
            Map<String, List<Double>> limits = new TreeMap<>();
            int[] left = {0};
            orbits.apply(Selection.ALL).map(StoredOrbit::orbit).forEach(orbit -> {
                if (given.test(orbit)) {
                    JplAnswer.widen(limits, orbit);
                } else {
                    left[0]++;
                }
            });
            keys.put("limits", limits);
            if (left[0] > 0) {
                keys.put(
                        "omitted",
                        left[0]
                                + " orbits of the family pass within a sixtieth of a body's radius of its centre; deep=true gives them");
            }
            lack(pieces, name.getKey(), Presets.named(arguments.need("sys")).label())
                    .ifPresent(lack -> keys.put(limits.isEmpty() ? "warning" : "note", lack));
            JplAnswer answer = new JplAnswer(keys, out);
            orbits.apply(selection)
                    .filter(stored -> given.test(stored.orbit()))
                    .map(Line::of)
                    .forEach(answer::add);
            answer.close();
        });
    }

    /** Why the catalog has none of a family, or not all of it. */
    private static Optional<String> lack(List<StoredFamily> pieces, String family, String system) {
        if (pieces.isEmpty()) {
            return Optional.of("this family has not been computed; 'matrizant run --system " + system + " --family "
                    + family + "' on this catalog does that");
        }
        if (pieces.stream().anyMatch(piece -> piece.state() == FamilyState.OPEN)) {
            return Optional.of("this family has not been computed to its ends; the run of the campaign "
                    + Names.quote(pieces.get(0).campaign()) + " goes on with it");
        }
        return pieces.stream().allMatch(piece -> piece.orbits() == 0)
                ? Optional.of(family + " is " + pieces.get(0).forward())
                : Optional.empty();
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

    private static Selection filter(Arguments arguments, SystemDefinition system) {
        Map<String, String> units = new TreeMap<>(Map.of("tu", Amount.NORMALISED, "s", "s", "h", "h", "d", "d"));
        String time = arguments
                .get("periodunits", text -> Names.pick("unit", text, units))
                .orElse("");
        Map<Quantity, Range> ranges = new EnumMap<>(Quantity.class);
        Map.of(Quantity.JACOBI, "jacobi", Quantity.PERIOD, "period", Quantity.STABILITY, "stab")
                .forEach((quantity, stem) -> {
                    Function<String, Amount> read = text -> Amount.parse(text)
                            .checked(Dimension.of(quantity))
                            .orIn(quantity == Quantity.PERIOD ? time : "");
                    ranges.put(
                            quantity,
                            Interval.of(
                                            arguments.get(stem + "min", read).orElse(null),
                                            arguments.get(stem + "max", read).orElse(null))
                                    .normalised(Dimension.of(quantity), system));
                });
        return new Selection(List.of(), List.of(), Set.of(), ranges);
    }
}
