package org.matrizant.coordinator.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/** A drawing as it is put together, within its limits. */
final class Sketch {
    /** The fraction of a turn that spreads any number of things most evenly. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    final Picked picked;
    final Drawing.Wanted wanted;
    private final List<Curve> curves = new ArrayList<>();
    private final Set<SystemDefinition> systems = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private long points;

    Sketch(Picked picked, Drawing.Wanted wanted) {
        this.picked = picked;
        this.wanted = wanted;
    }

    /** So many at even steps, of which the last is one. */
    static <T> List<T> spread(List<T> all, int count) {
        return all.size() <= count
                ? all
                : IntStream.rangeClosed(1, count)
                        .mapToObj(k -> all.get((int) ((long) k * all.size() / count) - 1))
                        .toList();
    }

    /** Draws each, in an order that leaves an even spread if the points run out, and says how many of all that is. */
    <T> void each(List<T> chosen, int all, String plural, Consumer<T> draw) {
        Map<Integer, List<Curve>> byPlace = new TreeMap<>();
        for (int i : IntStream.range(0, chosen.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> (chosen.size() - 1 - k) * GOLDEN % 1))
                .toList()) {
            if (points < wanted.points()) {
                int before = curves.size();
                draw.accept(chosen.get(i));
                List<Curve> added = curves.subList(before, curves.size());
                byPlace.put(i, List.copyOf(added));
                added.clear();
            }
        }
        byPlace.values().forEach(curves::addAll);
        int drawn = byPlace.size();
        if (drawn < all) {
            note(drawn + " of " + all + " " + plural + (drawn == 1 ? " is" : " are") + " drawn"
                    + (drawn < chosen.size() ? ", since a drawing has only about " + wanted.points() + " points" : ""));
        }
    }

    /** Counts points that were computed and are not shown. */
    void spend(int count) {
        points += count;
    }

    void note(String note) {
        notes.add(note);
    }

    void line(Curve.Role role, String label, int index, SystemDefinition system, List<State> states) {
        add(new Curve(role, label, index, false, states), system);
    }

    void dots(Curve.Role role, String label, int index, SystemDefinition system, List<State> states) {
        add(new Curve(role, label, index, true, states), system);
    }

    void orbit(Member member) {
        List<State> states = Track.toDraw(member.system().model(), member.orbit(), 400).stream()
                .map(Track.Sample::state)
                .toList();
        add(new Curve(Curve.Role.ORBIT, member.family(), -1, member.orbit().isSteady(), states), member.system());
    }

    private void add(Curve curve, SystemDefinition system) {
        add(curve, system, state -> picked.request().viewpoint().state(system, new Track.Sample(0, state)));
    }

    /** With its own way to the viewpoint's origin and axes. */
    void add(Curve curve, SystemDefinition system, UnaryOperator<State> seen) {
        Request request = picked.request();
        List<State> states = curve.points();
        State units = State.of(system.variables().size(), i -> request.units().ofComponent(i, system));
        // One that is longer than a whole drawing may be keeps its ends, and some of the points between.
        int stride = 1 + states.size() / wanted.points();
        List<State> shown = IntStream.range(0, states.size())
                .filter(i -> i % stride == 0 || i == states.size() - 1)
                .mapToObj(i -> seen.apply(states.get(i)).each(units))
                .filter(state -> state.maxNorm() < Float.MAX_VALUE)
                .toList();
        points += states.size();
        if (!shown.isEmpty()) {
            systems.add(system);
            curves.add(new Curve(curve.role(), curve.label(), curve.index(), curve.dots(), shown));
        }
    }

    /** The orbits and the crossings come last, and so lie on top. */
    Drawing done(String section, List<Integer> plane, int results) {
        List<List<Place>> places = systems.stream()
                .map(system -> Place.of(
                        system, picked.request().viewpoint(), picked.request().units()))
                .toList();
        return new Drawing(
                curves.stream()
                        .sorted(Comparator.<Curve, Boolean>comparing(curve -> curve.role() == Curve.Role.CROSSING)
                                .thenComparing(curve -> curve.role() == Curve.Role.ORBIT))
                        .toList(),
                Place.common(places),
                section,
                plane,
                results,
                List.copyOf(notes));
    }
}
