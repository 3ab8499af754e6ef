package org.matrizant.coordinator.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Equilibria;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * A body, or a point that has a name.
 *
 * @param position with three components
 * @param radius 0 where none is known
 */
public record Place(String name, State position, double radius, boolean body) {
    /** The bodies and the libration points. In an inertial frame only the origin stays where it is. */
    public static List<Place> of(SystemDefinition system, Viewpoint viewpoint, Units units) {
        boolean rotating = viewpoint.frame() == Viewpoint.Axes.ROTATING;
        double length = units.length(system);
        Model model = system.model();
        UnaryOperator<State> shown = state -> position(viewpoint.state(system, new Track.Sample(0, state)), system)
                .times(length);
        List<Place> places = new ArrayList<>();
        for (Body body : model.bodies()) {
            State centre = shown.apply(State.of(
                    model.dimension(),
                    i -> i < body.position().dimension() ? body.position().get(i) : 0));
            if (rotating || centre.maxNorm() == 0) {
                places.add(new Place(
                        Wording.body(system, body.name()),
                        centre,
                        body.radius() > 0 ? body.radius() * length : 0,
                        true));
            }
        }
        (rotating ? Equilibria.of(model) : Map.<String, State>of())
                .forEach((name, state) -> places.add(new Place(name, shown.apply(state), 0, false)));
        return places;
    }

    /** Those that several systems share. A body moves with the mass ratio, and is then nowhere. */
    public static List<Place> common(List<List<Place>> systems) {
        return systems.stream()
                .limit(1)
                .flatMap(List::stream)
                .filter(place -> systems.stream().allMatch(places -> places.contains(place)))
                .toList();
    }

    /** Where a state lies in the space of a drawing, which has three axes. */
    public static State position(State state, SystemDefinition system) {
        int axes = system.positions().size();
        return State.of(3, i -> i < axes ? state.get(i) : 0);
    }
}
