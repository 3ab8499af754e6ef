package org.matrizant.coordinator.work.connection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.continuation.connection.Connection;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.coordinator.work.structure.Lines;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;

/** The export of connections: a line for each, or for each of its samples. */
final class ConnectionLines {
    private ConnectionLines() {}

    private static boolean hasBodies(SystemDefinition system) {
        return !system.bodyNames().isEmpty();
    }

    private static List<String> velocities(SystemDefinition system) {
        List<String> variables = system.variables();
        return hasBodies(system) ? variables.subList(variables.size() / 2, variables.size()) : List.of();
    }

    static List<Caption> columns(SystemDefinition system, Structure.Detail detail) {
        return Lines.columns(
                Stream.of(Caption.whole("index"), Caption.real("jacobi", Dimension.ENERGY)),
                Stream.of(Caption.real("time", Dimension.TIME)).filter(unused -> detail.samples() > 0),
                Stream.of(Lines.STATE),
                Stream.of(Caption.real("delta_v", Dimension.SPEED), Caption.real("delta_v_m_s", Dimension.NONE)),
                velocities(system).stream().map(name -> Caption.real("d" + name, Dimension.SPEED)),
                Stream.of(Caption.real("gap", Dimension.NONE), Caption.real("duration", Dimension.TIME)),
                Stream.of("periapsis", "altitude")
                        .filter(unused -> hasBodies(system))
                        .map(name -> Caption.real(name, Dimension.LENGTH)),
                Stream.of(Caption.whole("branch"), Caption.text("kind")),
                Stream.of("from", "to")
                        .flatMap(end -> Stream.of(
                                Caption.text(end),
                                Caption.real(end + "_jacobi", Dimension.ENERGY),
                                Caption.real(end + "_period", Dimension.TIME),
                                Caption.text(end + "_side"),
                                Caption.real(end + "_phase", Dimension.NONE))));
    }

    static void write(List<Found> all, Structure.Detail detail, Lines lines) {
        int index = 0;
        for (int branch = 0; branch < all.size(); branch++) {
            Found found = all.get(branch);
            SystemDefinition system = found.pair().from().system();
            Model model = system.model();
            for (Connection one : found.family().connections()) {
                Object[] rest = rest(found, branch + 1, one, model);
                for (Track.Sample sample : detail.samples() == 0
                        ? List.of(new Track.Sample(0, one.state()))
                        : one.samples(model, detail.samples())) {
                    lines.add(index, one.jacobi());
                    if (detail.samples() > 0) {
                        lines.add(sample.time());
                    }
                    lines.state(system, sample).add(rest).end(system);
                }
                index++;
            }
        }
    }

    /** At the time 0 the inertial axes are the rotating ones, so a manoeuvre is the same in both. */
    private static Object[] rest(Found found, int branch, Connection one, Model model) {
        SystemDefinition system = found.pair().from().system();
        List<Object> cells = new ArrayList<>(List.of(
                one.deltaV(),
                system.units().map(scale -> 1000 * scale.speed() * one.deltaV()).orElse(Double.NaN)));
        State jump = one.arrival().state().minus(one.state());
        velocities(system)
                .forEach(name -> cells.add(
                        one.deltaV() == 0 ? 0.0 : jump.get(system.variables().indexOf(name))));
        cells.addAll(List.of(one.gap(), one.duration()));
        if (hasBodies(system)) {
            cells.add(Lines.ofSecondary(system, one.leastDistances()::get));
            cells.add(model.altitude(one.leastDistances()::get));
        }
        cells.addAll(List.of(branch, one.fold() ? "fold" : "regular"));
        cells.addAll(half(found.pair().from(), one.departure()));
        cells.addAll(half(found.pair().to(), one.arrival()));
        return cells.toArray();
    }

    private static List<Object> half(Member member, Connection.Half half) {
        return List.of(
                member.family(), half.jacobi(), half.period(), half.side().label(), half.phase());
    }
}
