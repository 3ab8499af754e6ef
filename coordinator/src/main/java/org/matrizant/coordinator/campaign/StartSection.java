package org.matrizant.coordinator.campaign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.matrizant.catalog.input.Names;
import org.matrizant.continuation.start.CircleStart;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.start.LinearMode;
import org.matrizant.continuation.start.ModeStart;
import org.matrizant.continuation.start.Start;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.LibrationPoint;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;

/** Reads a family's {@code start}. */
final class StartSection {
    /** Nearer to a body than this, a position has too few digits left to say where it is. */
    private static final double SINGULAR = 1e-10;

    private StartSection() {}

    static Start read(Value value, SystemDefinition system) {
        Value.Keys keys =
                value.keys("state", "period", "equilibrium", "mode", "circular", "omega", "radius", "retrograde");
        if (keys.has("state")) {
            return guess(value.keys("state", "period"), system);
        }
        if (keys.has("equilibrium")) {
            return mode(value.keys("equilibrium", "mode"), system);
        }
        if (keys.has("circular")) {
            return circle(value.keys("circular", "omega", "radius", "retrograde"), system.model());
        }
        throw value.refusal("give one of state, equilibrium or circular");
    }

    private static Start guess(Value.Keys keys, SystemDefinition system) {
        return new GuessStart(
                state(keys.need("state"), system), keys.need("period").positive());
    }

    static State state(Value value, SystemDefinition system) {
        List<Value> items = value.list();
        List<String> variables = system.variables();
        if (items.size() != variables.size()) {
            throw value.refusal("expected " + variables.size() + " numbers " + variables + ", not " + items.size());
        }
        State state = State.of(items.stream().mapToDouble(Value::number).toArray());
        Model model = system.model();
        model.nearestBody(state).filter(body -> body.distance(state) < SINGULAR).ifPresent(body -> {
            throw value.refusal("this lies in a singularity: the centre of the " + body.name());
        });
        if (!model.flow(state).isFinite()) {
            throw value.refusal("this lies in a singularity: the equations have no finite value there");
        }
        return state;
    }

    private static Start mode(Value.Keys keys, SystemDefinition system) {
        Value where = keys.need("equilibrium");
        Map<String, LibrationPoint> points = new TreeMap<>();
        Stream.of(LibrationPoint.values()).forEach(point -> points.put(point.name(), point));
        LibrationPoint point = where.checking(() -> {
            Presets.requireTwoMasses(system, "a libration point");
            return Names.pick("equilibrium", where.text().toUpperCase(Locale.ROOT), points);
        });
        int modes = LinearMode.at(system.model(), point.in(system.model())).size();
        return new ModeStart(
                point, keys.get("mode").map(mode -> mode.integer(1, modes)).orElse(1));
    }

    private static Start circle(Value.Keys keys, Model model) {
        Map<String, Integer> bodies = new LinkedHashMap<>();
        model.bodies().stream()
                .filter(body -> body.mass() > 0)
                .forEach(body -> bodies.put(body.name(), model.bodies().indexOf(body)));
        int body = keys.need("circular").oneOf("body with mass", bodies);
        if (keys.has("radius") == keys.has("omega") || (keys.has("omega") && keys.has("retrograde"))) {
            throw keys.whole().refusal("give either omega, or radius and perhaps retrograde");
        }
        if (keys.has("radius")) {
            return CircleStart.ofRadius(
                    model,
                    body,
                    keys.need("radius").number(SINGULAR, 1e6),
                    keys.get("retrograde").map(Value::flag).orElse(false));
        }
        Value omega = keys.need("omega");
        if (omega.number() == 0 || omega.number() == -1) {
            throw omega.refusal("0 is a point at rest and -1 a circle of infinite radius");
        }
        return new CircleStart(body, omega.number());
    }
}
