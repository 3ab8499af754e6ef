package org.matrizant.coordinator.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.continuation.internal.torus.TorusFront;
import org.matrizant.continuation.manifold.Trajectory;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.torus.Torus;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.coordinator.work.torus.TorusTask;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;

/** Tori as meshes of strands and circles round their orbit, or their invariant circles alone. */
final class TorusDrawing {
    private static final int CIRCLES_OF_CUTS = 30;
    private static final int POINTS_OF_A_CIRCLE = 240;

    /** So many trajectories carry a mesh's circles along, and every third is drawn. */
    private static final int FLOWN = 72;

    private static final int CIRCLES_OF_A_MESH = 24;

    private record Numbered(int index, Member member, Torus torus) {}

    private final Stored<TorusTask, TorusFront, Torus> task;
    private final Sketch sketch;

    TorusDrawing(Stored<TorusTask, TorusFront, Torus> task, Sketch sketch) {
        this.task = task;
        this.sketch = sketch;
    }

    Drawing draw() {
        IntPredicate picked = sketch.picked.meeting();
        List<Numbered> all = new ArrayList<>();
        int[] count = {0};
        task.parts()
                .forEach(part -> part.items().get().forEach(torus -> {
                    if (picked.test(count[0])) {
                        all.add(new Numbered(count[0], part.definition().ownMember(), torus));
                    }
                    count[0]++;
                }));
        all.sort(Comparator.comparingDouble(one -> one.torus().size()));
        boolean cuts = sketch.wanted.cuts();
        List<Numbered> chosen = Sketch.spread(all, sketch.wanted.countOr(cuts ? CIRCLES_OF_CUTS : 1));
        sketch.each(chosen, all.size(), "tori", cuts ? this::circle : this::mesh);
        if (!cuts) {
            chosen.stream().map(Numbered::member).distinct().forEach(sketch::orbit);
        }
        return sketch.done("", cuts && !chosen.isEmpty() ? plane(chosen.get(chosen.size() - 1)) : List.of(), count[0]);
    }

    private String label(Numbered one) {
        SystemDefinition system = one.member().system();
        Units units = sketch.picked.request().units();
        return ("torus " + one.index() + ", size " + Wording.figures(one.torus().size() * units.length(system), 4) + " "
                        + Dimension.LENGTH.unit(units))
                .strip();
    }

    private void circle(Numbered one) {
        List<State> points = one.torus()
                .circle(Math.max(POINTS_OF_A_CIRCLE, 2 * one.torus().nodes().size()), 0);
        sketch.line(Curve.Role.CIRCLE, label(one), one.index(), one.member().system(), closed(points));
    }

    /** The flow takes the invariant circle to another at each time. */
    private void mesh(Numbered one) {
        SystemDefinition system = one.member().system();
        Model model = system.model();
        Torus torus = one.torus();
        List<Trajectory> strands = torus.circle(FLOWN, 0).stream()
                .map(start -> torus.strand(model, start))
                .toList();
        for (int i = 0; i < FLOWN; i += 3) {
            sketch.line(
                    Curve.Role.STRAND,
                    label(one),
                    one.index(),
                    system,
                    strands.get(i).toDraw(model));
        }
        List<List<Track.Sample>> samples = strands.stream()
                .map(strand -> strand.samples(model, CIRCLES_OF_A_MESH + 1))
                .toList();
        IntStream.range(0, CIRCLES_OF_A_MESH)
                .mapToObj(k ->
                        samples.stream().map(strand -> strand.get(k).state()).toList())
                .forEach(circle -> sketch.line(Curve.Role.CIRCLE, label(one), one.index(), system, closed(circle)));
    }

    private static List<State> closed(List<State> points) {
        return Stream.concat(points.stream(), Stream.of(points.get(0))).toList();
    }

    /** The two positions in which a circle encloses most, since in others it may be seen edge-on. */
    private static List<Integer> plane(Numbered one) {
        List<State> circle = closed(one.torus().nodes());
        int axes = one.member().system().positions().size();
        return Stream.of(List.of(0, 1), List.of(0, 2), List.of(1, 2))
                .filter(pair -> pair.get(1) < axes)
                .max(Comparator.comparingDouble(pair -> Math.abs(IntStream.range(1, circle.size())
                        .mapToDouble(i -> (circle.get(i).get(pair.get(0))
                                        - circle.get(i - 1).get(pair.get(0)))
                                * (circle.get(i).get(pair.get(1))
                                        + circle.get(i - 1).get(pair.get(1))))
                        .sum())))
                .orElseThrow();
    }
}
