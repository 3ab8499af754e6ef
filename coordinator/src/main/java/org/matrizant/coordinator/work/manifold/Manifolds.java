package org.matrizant.coordinator.work.manifold;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.continuation.internal.manifold.Flights;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.manifold.Stop;
import org.matrizant.continuation.manifold.Trajectory;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.coordinator.campaign.Value;
import org.matrizant.coordinator.work.structure.Lines;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Members;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.protocol.work.Budget;
import org.matrizant.protocol.work.Progress;

/** The trajectories of manifolds. Each is stored by its start, its cuts and its end, and flown again for an export. */
public final class Manifolds extends Structure<ManifoldTask, Manifolds.Tally, Trajectory> {
    /** The trajectories of a part. */
    private static final int PART = 1000;

    /** Those that are flown together: enough to keep the lanes of the kernel full. */
    private static final int BATCH = 128;

    private static final int USUAL_SAMPLES = 100;

    /** How many of a part's trajectories have ended in each way, and how many cuts they have. */
    public record Tally(Map<Trajectory.End, Integer> ends, int cuts) {
        int count() {
            return ends.values().stream().mapToInt(Integer::intValue).sum();
        }
    }

    public Manifolds() {
        super("manifolds", "manifold", ManifoldTask.class, Tally.class, Trajectory.class);
    }

    @Override
    protected ManifoldTask readItem(Value item, SystemDefinition system, FamilyFinder families) {
        return ManifoldTask.read(item, system, families);
    }

    @Override
    public long bytes(ManifoldTask task) {
        return task.members().expected() * bytesOfAMember(task);
    }

    private static long bytesOfAMember(ManifoldTask task) {
        return (long) task.sides().size()
                * task.count()
                * bytes(task, task.stop().section() == null ? 0 : task.stop().crossings());
    }

    /** Of a trajectory: each state has its time and its names, and the reason takes as much as one. */
    private static int bytes(ManifoldTask task, int cuts) {
        return (3 + cuts) * (task.system().variables().size() + 2) * BYTES_OF_A_NUMBER;
    }

    @Override
    public List<ManifoldTask> parts(ManifoldTask task, Catalog catalog, String campaign) {
        List<String> notes = new ArrayList<>();
        List<Member> members = task.members().find(catalog, campaign, notes::add);
        task.members().surplus(members).ifPresent(notes::add);
        Section.requireRoom(members.size() * bytesOfAMember(task));
        List<ManifoldTask.Part> parts = Members.parts(
                members,
                Member::words,
                member -> {
                    Manifold manifold = task.manifold(member);
                    String section = task.stop().section();
                    if (section != null && manifold.isOrbitCutBy(section)) {
                        notes.add("the section cuts " + member.words() + " itself, so the first cuts lie on the orbit;"
                                + " a part of it, as in 'y = 0, x < 0', may not");
                    }
                    int size = manifold.size(task.count());
                    return task.sides().stream()
                            .flatMap(side -> IntStream.iterate(0, from -> from < size, from -> from + PART)
                                    .mapToObj(from -> new ManifoldTask.Part(
                                            members.indexOf(member) + 1,
                                            member,
                                            side,
                                            from,
                                            Math.min(size, from + PART))))
                            .toList();
                },
                notes);
        return IntStream.range(0, parts.size())
                .mapToObj(i -> task.with(parts.get(i), notesOf(i, notes)))
                .toList();
    }

    @Override
    public Progress<Tally, Trajectory> advance(ManifoldTask task, @Nullable Tally from, Budget budget) {
        ManifoldTask.Part part = task.ownPart();
        Manifold manifold = task.manifold(part.member());
        Flights flights = new Flights(
                part.member().system().model(), manifold.timed(task.stop()), task.kind() == Manifold.Kind.UNSTABLE);
        Map<Trajectory.End, Integer> ends = new TreeMap<>(from == null ? Map.of() : from.ends());
        int first = part.from() + (from == null ? 0 : from.count());
        int largest =
                bytes(task, task.stop().section() == null ? 0 : task.stop().crossings());
        int last = Math.min(part.to(), first + Math.max(1, budget.bytes() / largest));
        List<Trajectory> items = new ArrayList<>();
        do {
            int next = first + items.size();
            items.addAll(flights.fly(manifold.starts(part.side(), task.count(), next, Math.min(last, next + BATCH))));
        } while (first + items.size() < last && flights.steps() < budget.steps());
        items.forEach(one -> ends.merge(one.reason(), 1, Integer::sum));
        int cuts = (from == null ? 0 : from.cuts())
                + items.stream().mapToInt(one -> one.cuts().size()).sum();
        return new Progress<>(items, new Tally(ends, cuts), first + items.size() == part.to());
    }

    @Override
    protected List<String> account(Stored<ManifoldTask, Tally, Trajectory> task) {
        Map<Trajectory.End, Integer> ends = new TreeMap<>();
        Set<Integer> members = new HashSet<>();
        boolean[] cut = {task.definition().stop().section() == null};
        task.parts().forEach(part -> {
            members.add(part.definition().ownPart().number());
            Optional.ofNullable(part.checkpoint()).ifPresent(tally -> {
                tally.ends().forEach((end, count) -> ends.merge(end, count, Integer::sum));
                cut[0] |= tally.cuts() > 0;
            });
        });
        String results = task.results()
                + (task.results() == 1 ? " trajectory" : " trajectories")
                + (members.size() > 1 ? " of " + members.size() + " members" : "")
                + (cut[0] || ends.isEmpty() ? "" : " with no cut");
        return ends.isEmpty()
                ? List.of(results)
                : List.of(
                        results,
                        "ended by "
                                + ends.entrySet().stream()
                                        .map(end -> end.getKey().label() + " " + end.getValue())
                                        .collect(joining(", "))
                                + (cut[0] ? "" : "; none crosses the section, which is in normalised units"));
    }

    @Override
    protected List<Caption> columns(SystemDefinition system, Detail detail) {
        return Lines.columns(
                Stream.of(
                        Caption.whole("trajectory"),
                        Caption.text("side"),
                        Caption.real("phase", Dimension.NONE),
                        Caption.real("time", Dimension.TIME)),
                Stream.of(Lines.STATE),
                Stream.of(
                        Caption.real("jacobi", Dimension.ENERGY),
                        Caption.whole(detail.cuts() ? "crossing" : "sample"),
                        Caption.text("end"),
                        Caption.text("body"),
                        Caption.text("kind"),
                        Caption.whole("member"),
                        Caption.text("family"),
                        Caption.real("period", Dimension.TIME)));
    }

    @Override
    protected long lineCount(Stored<ManifoldTask, Tally, Trajectory> task, Detail detail) {
        Stop stop = task.definition().stop();
        if (detail.cuts() && stop.section() == null) {
            throw new BadInput(task.words() + " has no cuts, since its 'until' has no section");
        }
        return task.results() * (detail.cuts() ? stop.crossings() : samples(detail));
    }

    private static int samples(Detail detail) {
        return detail.samples() == 0 ? USUAL_SAMPLES : detail.samples();
    }

    @Override
    protected void lines(Stored<ManifoldTask, Tally, Trajectory> task, Detail detail, Lines lines) {
        int[] before = {0};
        task.parts().forEach(stored -> {
            ManifoldTask asked = stored.definition();
            ManifoldTask.Part part = asked.ownPart();
            SystemDefinition system = part.member().system();
            Model model = system.model();
            Iterator<Trajectory> trajectories = stored.items().get().iterator();
            for (int i = 0; trajectories.hasNext(); i++) {
                Trajectory one = trajectories.next();
                List<Track.Sample> samples = detail.cuts()
                        ? one.cuts()
                        : samples(detail) == 1 ? List.of(one.start()) : one.samples(model, samples(detail));
                for (int k = 0; k < samples.size(); k++) {
                    Track.Sample sample = samples.get(k);
                    lines.add(
                                    before[0] + i,
                                    part.side().label(),
                                    (double) (part.from() + i) / asked.count(),
                                    sample.time())
                            .state(system, sample)
                            .add(
                                    model.jacobi(sample.state()),
                                    detail.cuts() ? k + 1 : k,
                                    one.reason().label(),
                                    one.body() < 0
                                            ? ""
                                            : model.bodies().get(one.body()).name(),
                                    asked.kind().label(),
                                    part.number(),
                                    part.member().family(),
                                    part.member().orbit().period())
                            .end(system);
                }
            }
            before[0] += part.to() - part.from();
        });
    }
}
