package org.matrizant.coordinator.campaign;

import java.util.List;
import java.util.Map;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.shooting.Coordinates;
import org.matrizant.continuation.start.BifurcationStart;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.dynamics.model.RestrictedProblem;
import org.matrizant.dynamics.model.SystemDefinition;

/** Reads the items of {@code families}. */
final class FamilySection {
    private final FamilyStart others;
    private final boolean swept;

    /**
     * Prepares to read.
     *
     * @param swept whether the campaign has several systems, of which only some need have a family
     */
    FamilySection(boolean swept, FamilyStart others) {
        this.others = others;
        this.swept = swept;
    }

    /** With {@code earlier} as the families of this system that stand before it. */
    List<NamedFamily> read(Value item, SystemDefinition system, Map<String, Family> earlier) {
        if (item.isText()) {
            return builtIn(item, system);
        }
        Value.Keys keys = item.keys("name", "start", "method", "step", "until", "vary", "coordinates");
        Value name = keys.need("name");
        List<NamedFamily> plain = keys.get("start")
                .map(start -> started(name.name(), start, system, earlier))
                .orElseGet(() -> builtIn(name, system));
        return plain.stream()
                .map(named -> named.with(configured(named.family(), keys)))
                .toList();
    }

    private static List<NamedFamily> builtIn(Value name, SystemDefinition system) {
        String text = name.text();
        return name.checking(() -> Presets.families(text, system));
    }

    private List<NamedFamily> started(String name, Value start, SystemDefinition system, Map<String, Family> earlier) {
        if (start.isText()) {
            List<NamedFamily> found = builtIn(start, system);
            return found.stream()
                    .map(family ->
                            new NamedFamily(found.size() == 1 ? name : name + "-" + family.name(), family.family()))
                    .toList();
        }
        if (start.keys().has("file") || start.keys().has("table")) {
            if (system.isForced()) {
                throw start.refusal(
                        "a table has no times, which a forced system needs; give each orbit as {state, period, time}");
            }
            return TableStart.families(name, start, system);
        }
        if (start.keys().has("family")) {
            return others.families(name, start, system, earlier);
        }
        return List.of(new NamedFamily(name, Family.of(system, StartSection.read(start, system, swept))));
    }

    static Family configured(Family family, Value.Keys keys) {
        SystemDefinition system = family.system();
        return VarySection.applied(
                new Family(
                        system,
                        family.start(),
                        keys.get("method").map(method -> method(method, family)).orElse(family.method()),
                        keys.get("step").map(step -> step.number(1e-6, 0.2)).orElse(family.step()),
                        keys.get("until")
                                .map(until -> UntilSection.read(until, system))
                                .orElse(family.limits()),
                        keys.get("coordinates")
                                .map(given -> coordinates(given, family))
                                .orElse(family.coordinates()),
                        family.highestMultiple(),
                        null),
                keys);
    }

    private static Method method(Value value, Family family) {
        Method method = value.oneOf("method", Labelled.byLabel(Method.class));
        if (method != Method.ARCLENGTH
                && (family.start().isSteady()
                        || family.system().isForced()
                        || family.start() instanceof BifurcationStart
                        || family.system().model().furtherIntegralCount() > 0)) {
            throw value.refusal(
                    "equilibria, forced orbits, curves of bifurcations and systems with several integrals take only arclength");
        }
        if (method == Method.INTRINSIC && (family.system() instanceof SystemDefinition.Ode || leavesThePlane(family))) {
            throw value.refusal("intrinsic is for orbits in the plane, of the model cr3bp, hill or planar");
        }
        return method;
    }

    private static Coordinates coordinates(Value value, Family family) {
        Coordinates coordinates = value.oneOf("coordinates", Labelled.byLabel(Coordinates.class));
        if (coordinates == Coordinates.THIELE
                && (family.system().bodyNames().isEmpty() || family.system().isForced() || leavesThePlane(family))) {
            throw value.refusal("thiele is for orbits in the plane, of the model cr3bp or hill");
        }
        return coordinates;
    }

    private static boolean leavesThePlane(Family family) {
        return family.start() instanceof BuiltIn builtIn
                ? builtIn.spatial()
                : family.start() instanceof GuessStart guess
                        && guess.state().dimension() == 6
                        && RestrictedProblem.XY_PLANE.flippedPart(guess.state()).maxNorm() > 1e-8;
    }
}
