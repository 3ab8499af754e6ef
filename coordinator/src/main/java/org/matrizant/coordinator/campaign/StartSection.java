package org.matrizant.coordinator.campaign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.CircleStart;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.start.ModeStart;
import org.matrizant.continuation.start.NearReturn;
import org.matrizant.continuation.start.Start;
import org.matrizant.continuation.start.StartException;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Equilibria;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.dynamics.taylor.Equations;

/** Reads a family's {@code start}. */
final class StartSection {
    /** Nearer to a body than this, a position has too few digits left to say where it is. */
    private static final double SINGULAR = 1e-10;

    private StartSection() {}

    /** With {@code swept}, a mode that this system lacks is left to end its own family, and not the campaign. */
    static Start read(Value value, SystemDefinition system, boolean swept) {
        Value.Keys keys = value.keys(
                "state", "period", "equilibrium", "mode", "circular", "omega", "radius", "retrograde", "file", "table");
        if (keys.has("state")) {
            return guess(value.keys("state", "period"), system);
        }
        if (keys.has("equilibrium")) {
            return mode(value.keys("equilibrium", "mode"), system, swept);
        }
        if (keys.has("circular")) {
            return circle(value.keys("circular", "omega", "radius", "retrograde"), system);
        }
        throw value.refusal("give one of state, equilibrium, circular or file");
    }

    private static Start guess(Value.Keys keys, SystemDefinition system) {
        Value given = keys.need("state");
        State state = state(given, system);
        return new GuessStart(
                state,
                keys.get("period")
                        .map(period -> period.positive(period.amount(Dimension.TIME, system)))
                        .orElseGet(() -> NearReturn.times(new Solver(system.model()), state).stream()
                                .findFirst()
                                .orElseThrow(() -> given.refusal(NearReturn.NONE))));
    }

    static State state(Value value, SystemDefinition system) {
        List<Value> items = value.list();
        List<String> variables = system.variables();
        if (items.size() != variables.size()) {
            throw value.refusal("expected " + variables.size() + " numbers " + variables + ", not " + items.size());
        }
        State state = State.of(items.size(), i -> items.get(i).amount(Dimension.ofVariable(variables.get(i)), system));
        Model model = system.model();
        model.nearestBody(state).filter(body -> body.distance(state) < SINGULAR).ifPresent(body -> {
            throw value.refusal("this lies in a singularity: the centre of the " + body.name());
        });
        if (!model.flow(state).isFinite()) {
            throw value.refusal("this lies in a singularity: the equations have no finite value there");
        }
        return state;
    }

    private static Start mode(Value.Keys keys, SystemDefinition system, boolean swept) {
        Value where = keys.need("equilibrium");
        int mode = keys.get("mode")
                .map(given -> given.integer(1, Equations.MAX_DIMENSION))
                .orElse(1);
        ModeStart start = where.isText()
                ? new ModeStart(where.text().toUpperCase(Locale.ROOT), mode)
                : new ModeStart("", state(where, system), mode);
        if (swept && start.name().matches("|L\\d")) {
            return start;
        }
        Set<String> known = Equilibria.of(system.model()).keySet();
        if (where.isText() && !known.contains(start.name())) {
            throw where.refusal(
                    known.isEmpty()
                            ? "this system has no named equilibria; give a state near one, such as [0, 0, 0, 0]"
                            : Names.unknown("equilibrium", where.text(), known));
        }
        try {
            start.in(system.model());
            return start;
        } catch (StartException e) {
            throw keys.get("mode").orElse(where).refusal(e.ending().detail());
        }
    }

    private static Start circle(Value.Keys keys, SystemDefinition system) {
        Model model = system.model();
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
                    keys.need("radius").amount(Dimension.LENGTH, system, SINGULAR, 1e6),
                    keys.get("retrograde").map(Value::flag).orElse(false));
        }
        Value omega = keys.need("omega");
        if (omega.number() == -1) {
            throw omega.refusal("with omega = -1 the circle is at rest in space, and has an infinite radius");
        }
        CircleStart circle = new CircleStart(body, omega.number());
        circle.flaw(model).ifPresent(flaw -> {
            throw omega.refusal(flaw);
        });
        return circle;
    }
}
