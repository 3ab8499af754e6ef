package org.matrizant.catalog.export.internal;

import java.util.List;
import java.util.Optional;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.Amount;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.catalog.input.internal.Origin;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/** Where states are measured from, along which axes, and at which point of an orbit. */
public record Viewpoint(Origin origin, Axes frame, Point phase) {
    public static final Viewpoint STORED = new Viewpoint(Origin.BARYCENTER, Axes.ROTATING, Point.START);

    /** The axes of a state. */
    public enum Axes implements Labelled {
        ROTATING,
        /** Those that the rotating ones are at the phase. Velocities are relative to the origin. */
        INERTIAL
    }

    /**
     * A point of an orbit.
     *
     * @param apsis its name, or empty
     * @param after else a fraction of the period, or with a unit a time, after the stored state
     */
    public record Point(String apsis, Amount after) {
        public static final Point START = new Point("", new Amount(0, ""));
        private static final List<String> APSIDES = List.of("periapsis", "apoapsis", "perilune", "apolune");

        public static Point parse(String text) {
            if (text.strip().matches("\\p{L}+")) {
                String name = Names.find(text, APSIDES)
                        .orElseThrow(() ->
                                new BadInput(Names.unknown("phase", text, APSIDES) + "; or a fraction of the period"));
                return new Point(name.startsWith("peri") ? "periapsis" : "apoapsis", START.after);
            }
            Amount after = Amount.parse(text).checked(Dimension.TIME);
            if (after.unit().isEmpty() && (after.number() < 0 || after.number() > 1)) {
                throw new BadInput("a phase with no unit is a fraction of the period, from 0 to 1, not " + after);
            }
            return new Point("", after);
        }

        /** The normalised time from the stored state to a point that is no apsis, within one period. */
        public double time(double period, SystemDefinition system) {
            double turns = after.unit().isEmpty() ? after.number() : after.normalised(Dimension.TIME, system) / period;
            return (turns - Math.floor(turns)) * period % period;
        }

        @Override
        public String toString() {
            return apsis.isEmpty() ? after.toString() : apsis;
        }
    }

    /** Why a system's orbits cannot be shown in this way, if they cannot. */
    public Optional<String> obstacle(SystemDefinition system) {
        if (origin != Origin.BARYCENTER && !system.bodyNames().contains(origin.label())) {
            return Optional.of("the system has no " + origin.label() + " to measure from");
        }
        if (system.bodyNames().isEmpty()
                && (frame == Axes.INERTIAL || !phase.apsis().isEmpty())) {
            return Optional.of("an inertial frame and an apsis need the restricted problem or Hill's");
        }
        if (system instanceof SystemDefinition.Elliptic && frame == Axes.INERTIAL) {
            return Optional.of("the elliptic problem is given only in its pulsating frame");
        }
        return Optional.empty();
    }

    /** A state of the rotating barycentric frame, at a time after the phase, as it is shown. */
    public State state(SystemDefinition system, Track.Sample sample) {
        State state = sample.state();
        if (origin != Origin.BARYCENTER && system.restricted().isPresent()) {
            state = state.with(
                    0, state.get(0) - origin.x(system.restricted().get().mu()));
        }
        return variation(state, sample.time());
    }

    /** The same for a difference of two states, which has no origin. */
    State variation(State vector, double time) {
        if (frame == Axes.ROTATING) {
            return vector;
        }
        int v = vector.dimension() / 2;
        // v + ω × r, and then both are turned by the frame's angle.
        State turned = vector.with(v, vector.get(v) - vector.get(1)).with(v + 1, vector.get(v + 1) + vector.get(0));
        double cos = StrictMath.cos(time);
        double sin = StrictMath.sin(time);
        for (int x : new int[] {0, v}) {
            turned = turned.with(x, cos * turned.get(x) - sin * turned.get(x + 1))
                    .with(x + 1, sin * turned.get(x) + cos * turned.get(x + 1));
        }
        return turned;
    }
}
