package org.matrizant.coordinator.work.trajectory;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.internal.Origin;
import org.matrizant.catalog.internal.flight.Epochs;
import org.matrizant.catalog.internal.flight.Kernels;
import org.matrizant.continuation.internal.transition.GapSolver;
import org.matrizant.continuation.internal.transition.Transition;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.coordinator.campaign.Value;
import org.matrizant.coordinator.work.structure.Lines;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Members;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.coordinator.work.trajectory.TrajectoryTables.Table;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris;
import org.matrizant.dynamics.internal.ephemeris.Mass;
import org.matrizant.dynamics.internal.ephemeris.TaylorLegs;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.protocol.work.Budget;
import org.matrizant.protocol.work.Progress;

/** Members of families in an ephemeris. Each member at each epoch is a part, whose one item is its nodes. */
public final class Trajectories extends Structure<TrajectoryTask, Standing, Nodes> {
    public static final String SUMMARY = Table.SUMMARY.label();

    /** The nodes are the checkpoint, which must fit in a message. It is 24 years of the 9:2 NRHO. */
    private static final int MOST_LEGS = 4000;

    private static final int MOST_PARTS = 100_000;

    /** Of a part's definition and its outcome. */
    private static final int BYTES_OF_A_PART = 4000;

    /** An advance begins by flying its checkpoint again, which so many steps are worth. */
    private static final int LEAST_STEPS = 3;

    private static final int MOST_NAMED = 6;

    public Trajectories() {
        super("trajectories", "trajectory", TrajectoryTask.class, Standing.class, Nodes.class);
    }

    @Override
    protected TrajectoryTask readItem(Value item, SystemDefinition system, FamilyFinder families) {
        return TrajectorySection.read(item, system, families);
    }

    @Override
    public void selfContained(Value value, SystemDefinition system, Inliner inline) {
        for (Value item : value.list()) {
            Value kernel = item.keys().need("kernel");
            if (kernel.isText() || kernel.isList()) {
                inline.replace(
                        item,
                        "kernel",
                        readItem(item, system, name -> List.of(name.text()))
                                .ownKernel()
                                .yaml());
            }
        }
    }

    @Override
    public long bytes(TrajectoryTask task) {
        return 2L * task.ownKernel().data().length()
                + (long) task.members().expected() * task.epochs().size() * BYTES_OF_A_PART;
    }

    @Override
    public List<TrajectoryTask> parts(TrajectoryTask task, Catalog catalog, String campaign) {
        List<String> notes = new ArrayList<>(task.notes());
        List<Member> members = task.members().find(catalog, campaign, notes::add);
        task.members().surplus(members).ifPresent(notes::add);
        if ((long) members.size() * task.epochs().size() > MOST_PARTS) {
            throw new BadInput(members.size() + " members at " + task.epochs().size() + " epochs are more than "
                    + MOST_PARTS + " trajectories");
        }
        Course course = task.course();
        Kernels kernels = task.ownKernel().open();
        long[] bytes = {0};
        List<Member> able = Members.parts(
                members,
                Member::words,
                member -> {
                    int legs = course.legs(course.reference(member));
                    if (legs > MOST_LEGS) {
                        throw new IllegalArgumentException(
                                "it takes " + legs + " legs, and a campaign's trajectory has at most " + MOST_LEGS
                                        + "; 'matrizant transition' takes more");
                    }
                    requireCovered(task, member, kernels);
                    bytes[0] += task.epochs().size() * (BYTES_OF_A_PART + (long) legs * Nodes.BYTES);
                    return List.of(member);
                },
                notes);
        Section.requireRoom(bytes[0]);
        Excerpt needed = Excerpt.of(
                task.ownKernel().name(),
                kernels,
                course.bodies(),
                spans(
                        task,
                        able.stream()
                                .mapToDouble(member -> member.orbit().period())
                                .toArray()));
        List<TrajectoryTask> parts = new ArrayList<>();
        for (Member member : able) {
            int number = members.indexOf(member) + 1;
            for (double epoch : task.epochs()) {
                int index = parts.size();
                parts.add(TrajectoryTask.of(
                        course,
                        new TrajectoryTask.One(
                                index, able.size() * task.epochs().size(), number, member, epoch),
                        index == 0 ? needed : null,
                        notesOf(index, notes)));
            }
        }
        return parts;
    }

    private static List<Ephemeris.Span> spans(TrajectoryTask task, double... periods) {
        return task.epochs().stream()
                .flatMap(epoch ->
                        Arrays.stream(periods).mapToObj(period -> task.course().span(period, epoch)))
                .toList();
    }

    private static void requireCovered(TrajectoryTask task, Member member, Kernels kernels) {
        List<Ephemeris.Span> spans = spans(task, member.orbit().period());
        List<Ephemeris.Span> covered = kernels.covered(task.course().bodies(), spans);
        for (int i = 0; i < spans.size(); i++) {
            if (covered.get(i).to() < spans.get(i).to()) {
                throw new IllegalArgumentException(
                        "from " + Epochs.words(spans.get(i).from()) + " it runs until "
                                + Epochs.words(spans.get(i).to()) + ", and the campaign has "
                                + task.ownKernel().name() + " only until "
                                + Epochs.words(covered.get(i).to())
                                + "; if the file goes further, bound the period, as in where: {period: ..100d}, and enough of it is taken");
            }
        }
    }

    @Override
    public Optional<UnaryOperator<TrajectoryTask>> supplier(Supplier<TrajectoryTask> first) {
        Excerpt whole = first.get().ownKernel();
        Kernels kernels = whole.open();
        return Optional.of(part -> TrajectoryTask.of(
                part.course(),
                part.own(),
                Excerpt.of(whole.name(), kernels, part.course().bodies(), List.of(part.span())),
                List.of()));
    }

    @Override
    public Progress<Standing, Nodes> advance(TrajectoryTask task, @Nullable Standing from, Budget budget) {
        return advance(task, from, budget, search -> {});
    }

    /** The same, which tells of each iteration. */
    public Progress<Standing, Nodes> advance(
            TrajectoryTask task, @Nullable Standing from, Budget budget, Consumer<GapSolver.Search> watcher) {
        if (from != null && from.outcome() != null) {
            return ended(task, from.search(), from.outcome(), List.of()); // a failure that is tried again
        }
        Transition transition = task.transition(task.ownKernel().open());
        TaylorLegs legs = transition.taylorLegs();
        GapSolver solver = new GapSolver(transition, legs);
        GapSolver.Front front;
        try {
            front = from == null || from.nodes() == null || from.search() == null
                    ? solver.start()
                    : new GapSolver.Front(from.nodes().samples(), from.search());
        } catch (IllegalArgumentException e) {
            return ended(task, null, Outcome.unconverged("it cannot begin: " + e.getMessage()), List.of());
        }
        watcher.accept(front.search());
        for (int steps = 0;
                !front.search().isOver() && (steps < LEAST_STEPS || legs.steps() < budget.steps());
                steps++) {
            front = solver.step(front);
            watcher.accept(front.search());
        }
        Nodes nodes = Nodes.of(front.nodes());
        return front.search().isOver()
                ? ended(
                        task,
                        front.search(),
                        Outcome.of(transition, front, task.course().maxDeparture()),
                        List.of(nodes))
                : new Progress<>(List.of(), new Standing(nodes, front.search(), null), false);
    }

    private static Progress<Standing, Nodes> ended(
            TrajectoryTask task, GapSolver.@Nullable Search search, Outcome outcome, List<Nodes> nodes) {
        Standing last = new Standing(null, search, outcome);
        return outcome.figures() != null
                ? new Progress<>(nodes, last, true)
                : new Progress<>(
                        List.of(),
                        last,
                        true,
                        remark(task.own(), outcome.remarks().get(0)));
    }

    private static String remark(TrajectoryTask.One one, String remark) {
        return (one.count() == 1 ? "" : "index " + one.index() + ": ") + remark;
    }

    @Override
    protected List<String> account(Stored<TrajectoryTask, Standing, Nodes> task) {
        Map<Outcome.Status, Integer> counts = new TreeMap<>();
        List<String> remarks = new ArrayList<>();
        Carried.of(task)
                .forEach(one -> one.outcome().ifPresent(outcome -> {
                    counts.merge(outcome.status(), 1, Integer::sum);
                    outcome.remarks()
                            .forEach(remark -> remarks.add(remark(one.task().own(), remark)));
                }));
        int all = task.definition().own().count();
        int whole = counts.getOrDefault(Outcome.Status.BALLISTIC, 0);
        counts.remove(Outcome.Status.BALLISTIC);
        return Stream.of(
                        Stream.of((whole == all ? "" : whole + " of ")
                                + all
                                + (all == 1 ? " trajectory" : " trajectories")
                                + counts.entrySet().stream()
                                        .map(count -> ", " + count.getValue() + " "
                                                + count.getKey().label())
                                        .collect(joining())),
                        remarks.stream().limit(MOST_NAMED),
                        Stream.of("and " + (remarks.size() - MOST_NAMED)
                                        + " more remarks, which the table 'summary' has")
                                .filter(unused -> remarks.size() > MOST_NAMED))
                .flatMap(lines -> lines)
                .toList();
    }

    /** As in its flight files. */
    @Override
    public Preferences usual(TrajectoryTask task) {
        Course course = task.course();
        return new Preferences(
                course.centre() == course.pair().primary ? Origin.PRIMARY : Origin.SECONDARY,
                Viewpoint.Axes.INERTIAL,
                Units.KM);
    }

    @Override
    public List<String> tables() {
        return Stream.of(Table.values()).map(Table::label).toList();
    }

    private static Table table(Detail detail) {
        return detail.table().isEmpty() ? Table.STATES : Labelled.parse(Table.class, detail.table());
    }

    @Override
    protected List<Caption> columns(SystemDefinition system, Detail detail) {
        return TrajectoryTables.columns(table(detail));
    }

    @Override
    protected long lineCount(Stored<TrajectoryTask, Standing, Nodes> task, Detail detail) {
        if (detail.cuts()) {
            throw new BadInput("only a manifold has cuts");
        }
        if (detail.samples() > 0 && table(detail) != Table.STATES) {
            throw new BadInput("samples go with the table of states");
        }
        if (table(detail) == Table.ECLIPSES
                && !task.definition().course().bodies().contains(Mass.SUN)) {
            throw new BadInput("its model has no Sun, so its eclipses are not known");
        }
        return task.results() * detail.samples();
    }

    @Override
    protected void lines(Stored<TrajectoryTask, Standing, Nodes> task, Detail detail, Lines lines) {
        Carried.of(task).forEach(one -> new TrajectoryTables(one, lines).write(table(detail), detail.samples()));
    }
}
