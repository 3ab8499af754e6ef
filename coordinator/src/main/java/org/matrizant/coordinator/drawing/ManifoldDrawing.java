package org.matrizant.coordinator.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.export.internal.Condition;
import org.matrizant.catalog.export.internal.Sheet;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.continuation.manifold.Trajectory;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.coordinator.work.manifold.ManifoldTask;
import org.matrizant.coordinator.work.manifold.Manifolds;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/** A manifold's trajectories with their orbit, or its cuts as dots: a chord between two might bridge a break. */
final class ManifoldDrawing {
    private static final int TRAJECTORIES = 100;
    private static final int TRAJECTORIES_OF_CUTS = 20_000;

    private record Numbered(int number, Member member, Trajectory trajectory) {}

    private final Stored<ManifoldTask, Manifolds.Tally, Trajectory> task;
    private final Sketch sketch;
    private final boolean cuts;

    private final Trim trim;

    ManifoldDrawing(Stored<ManifoldTask, Manifolds.Tally, Trajectory> task, Sketch sketch) {
        this.task = task;
        this.sketch = sketch;
        cuts = sketch.wanted.cuts();
        List<Condition> where = sketch.picked.request().where();
        Sheet sheet = sketch.picked.sheet(where, List.of(), cuts ? 0 : 1, cuts);
        trim = new Trim(sketch.picked, sheet, sheet.named("time"), Caption.whole("crossing"));
        if (!cuts
                && where.stream()
                        .anyMatch(condition ->
                                sheet.named(condition.column()).stem().equals("sample"))) {
            throw new BadInput("a drawing has points of its own; pick them by time, and not by sample");
        }
    }

    Drawing draw() {
        ManifoldTask asked = task.definition();
        Curve.Role role = Curve.Role.of(asked.kind());
        List<Stored.Part<ManifoldTask, Manifolds.Tally, Trajectory>> parts =
                task.parts().toList();
        List<Integer> numbers = numbers(parts);
        List<Numbered> chosen =
                read(parts, Sketch.spread(numbers, sketch.wanted.countOr(cuts ? TRAJECTORIES_OF_CUTS : TRAJECTORIES)));
        Map<Member, List<State>> members = new LinkedHashMap<>();
        Function<Member, String> label = member -> role.label() + " manifold of " + member.family();
        sketch.each(chosen, numbers.size(), "trajectories", one -> {
            SystemDefinition system = one.member().system();
            List<Track.Sample> samples =
                    cuts ? one.trajectory().cuts() : one.trajectory().samplesToDraw(system.model());
            List<State> dots = members.computeIfAbsent(one.member(), unused -> new ArrayList<>());
            List<List<State>> stretches = trim.stretches(samples, system);
            for (List<State> stretch : stretches) {
                if (cuts) {
                    dots.addAll(stretch);
                } else {
                    sketch.line(role, label.apply(one.member()), one.number(), system, stretch);
                }
            }
            sketch.spend(samples.size()
                    - (cuts ? 0 : stretches.stream().mapToInt(List::size).sum()));
        });
        members.forEach((member, dots) -> {
            if (cuts) {
                sketch.dots(role, label.apply(member), -1, member.system(), dots);
            } else {
                sketch.orbit(member);
            }
        });
        String section = Objects.requireNonNullElse(asked.stop().section(), "");
        return sketch.done(
                section,
                members.values().stream()
                        .flatMap(List::stream)
                        .findFirst()
                        .map(state -> SectionPlane.of(asked.system().model(), section, state, false))
                        .orElse(List.of()),
                (int) task.results());
    }

    /** Those of the trajectories that are stored and picked. A part keeps its numbers while it is not done. */
    private List<Integer> numbers(List<Stored.Part<ManifoldTask, Manifolds.Tally, Trajectory>> parts) {
        IntPredicate picked = sketch.picked.meeting(trim.others, "trajectory", 1);
        List<Integer> numbers = new ArrayList<>();
        int before = 0;
        for (var part : parts) {
            int stored = Stream.ofNullable(part.checkpoint())
                    .flatMap(tally -> tally.ends().values().stream())
                    .mapToInt(Integer::intValue)
                    .sum();
            IntStream.range(before, before + stored).filter(picked).forEach(numbers::add);
            before += size(part.definition());
        }
        return numbers;
    }

    private static int size(ManifoldTask part) {
        return part.ownPart().to() - part.ownPart().from();
    }

    /** Only the parts that hold one of them are read. */
    private static List<Numbered> read(
            List<Stored.Part<ManifoldTask, Manifolds.Tally, Trajectory>> parts, List<Integer> numbers) {
        NavigableSet<Integer> wanted = new TreeSet<>(numbers);
        List<Numbered> found = new ArrayList<>();
        int before = 0;
        for (var part : parts) {
            Set<Integer> own = wanted.subSet(before, before + size(part.definition()));
            List<Trajectory> all =
                    own.isEmpty() ? List.of() : part.items().get().toList();
            for (int number : own) {
                found.add(new Numbered(number, part.definition().ownPart().member(), all.get(number - before)));
            }
            before += size(part.definition());
        }
        return found;
    }
}
