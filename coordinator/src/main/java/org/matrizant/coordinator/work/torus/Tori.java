package org.matrizant.coordinator.work.torus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.continuation.internal.torus.Centre;
import org.matrizant.continuation.internal.torus.TorusFront;
import org.matrizant.continuation.internal.torus.TorusStepper;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.torus.Torus;
import org.matrizant.continuation.trace.Range;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.coordinator.campaign.Value;
import org.matrizant.coordinator.work.structure.Lines;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Members;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.protocol.work.Budget;
import org.matrizant.protocol.work.Progress;

/** Families of tori, each of which is continued by one worker at a time. */
public final class Tori extends Structure<TorusTask, TorusFront, Torus> {
    private static final List<String> AXES = List.of("x", "y", "z");

    public Tori() {
        super("tori", "torus", TorusTask.class, TorusFront.class, Torus.class);
    }

    @Override
    protected TorusTask readItem(Value item, SystemDefinition system, FamilyFinder families) {
        return TorusTask.read(item, system, families);
    }

    @Override
    public long bytes(TorusTask task) {
        return task.members().expected() * bytesOfAMember(task);
    }

    private static long bytesOfAMember(TorusTask task) {
        return (long) task.most() * TorusStepper.MOST_UNKNOWNS * BYTES_OF_A_NUMBER;
    }

    @Override
    public List<TorusTask> parts(TorusTask task, Catalog catalog, String campaign) {
        List<String> notes = new ArrayList<>();
        List<Member> members = task.members().find(catalog, campaign, notes::add);
        task.members().surplus(members).ifPresent(notes::add);
        Section.requireRoom(members.size() * bytesOfAMember(task));
        List<Member> able = Members.parts(
                members,
                Member::words,
                member -> {
                    var unused = new Centre(member.system().model(), member.orbit(), task.mode());
                    return List.of(member);
                },
                notes);
        return IntStream.range(0, able.size())
                .mapToObj(i -> task.of(members.indexOf(able.get(i)) + 1, able.get(i), notesOf(i, notes)))
                .toList();
    }

    @Override
    public Progress<TorusFront, Torus> advance(TorusTask task, @Nullable TorusFront from, Budget budget) {
        TorusStepper stepper = new TorusStepper(task.family(task.ownMember()));
        TorusFront front = from == null ? stepper.start() : from;
        List<Torus> items = new ArrayList<>();
        // The front holds two circles, and the next torus is as large as one.
        int circle = task.system().variables().size() * BYTES_OF_A_NUMBER;
        do {
            front = stepper.attempt(front, items::add);
        } while (front.ending() == null
                && stepper.work() < budget.steps()
                && (items.size() + 3L) * front.nodes() * circle < budget.bytes());
        return new Progress<>(items, front, front.ending() != null);
    }

    @Override
    protected List<String> account(Stored<TorusTask, TorusFront, Torus> task) {
        List<Stored.Part<TorusTask, TorusFront, Torus>> parts = task.parts().toList();
        List<String> account = new ArrayList<>(List.of(task.results()
                + (task.results() == 1 ? " torus" : " tori")
                + (parts.size() > 1 ? " of " + parts.size() + " members" : "")));
        for (Stored.Part<TorusTask, TorusFront, Torus> part : parts) {
            Optional.ofNullable(part.checkpoint())
                    .map(TorusFront::ending)
                    .ifPresent(ending -> account.add(
                            (parts.size() > 1 ? "member " + part.definition().number() + " " : "") + "ended by "
                                    + ending));
        }
        return account;
    }

    private static List<String> axes(SystemDefinition system) {
        return AXES.stream().filter(system.variables()::contains).toList();
    }

    @Override
    protected List<Caption> columns(SystemDefinition system, Detail detail) {
        return Lines.columns(
                Stream.of(
                        Caption.whole("index"),
                        Caption.whole("node"),
                        Caption.real("jacobi", Dimension.ENERGY),
                        Caption.real("period", Dimension.TIME),
                        Caption.real("rotation", Dimension.NONE)),
                Stream.of(Lines.STATE),
                Stream.of(Caption.real("time", Dimension.TIME)).filter(unused -> detail.samples() > 0),
                Stream.of(
                        Caption.whole("nodes"),
                        Caption.real("frequency_1", Dimension.NONE),
                        Caption.real("frequency_2", Dimension.NONE),
                        Caption.real("size", Dimension.LENGTH)),
                axes(system).stream().map(axis -> Caption.real("A" + axis, Dimension.LENGTH)),
                Stream.of("periapsis", "apoapsis", "altitude")
                        .filter(unused -> !system.bodyNames().isEmpty())
                        .map(name -> Caption.real(name, Dimension.LENGTH)),
                Stream.of(
                        Caption.real("stability", Dimension.NONE),
                        Caption.real("error", Dimension.NONE),
                        Caption.whole("member"),
                        Caption.text("family")));
    }

    @Override
    protected long lineCount(Stored<TorusTask, TorusFront, Torus> task, Detail detail) {
        if (detail.cuts()) {
            throw new BadInput("only a manifold has cuts");
        }
        return task.parts()
                        .flatMap(part -> part.items().get())
                        .mapToLong(torus -> torus.nodes().size())
                        .sum()
                * Math.max(1, detail.samples());
    }

    @Override
    protected void lines(Stored<TorusTask, TorusFront, Torus> task, Detail detail, Lines lines) {
        int[] index = {0};
        task.parts()
                .forEach(part -> part.items().get().forEach(torus -> {
                    Member member = part.definition().ownMember();
                    SystemDefinition system = member.system();
                    Model model = system.model();
                    Object[] measures = measures(system, model, torus);
                    for (int node = 0; node < torus.nodes().size(); node++) {
                        State start = torus.nodes().get(node);
                        for (Track.Sample sample : detail.samples() < 2
                                ? List.of(new Track.Sample(0, start))
                                : torus.strand(model, start).samples(model, detail.samples())) {
                            lines.add(index[0], node, torus.jacobi(), torus.period(), torus.rotation())
                                    .state(system, sample);
                            if (detail.samples() > 0) {
                                lines.add(sample.time());
                            }
                            lines.add(measures)
                                    .add(part.definition().number(), member.family())
                                    .end(system);
                        }
                    }
                    index[0]++;
                }));
    }

    /** The amplitudes are those of an orbit: half the extent in x, and the greatest |y| and |z|. */
    private static Object[] measures(SystemDefinition system, Model model, Torus torus) {
        List<Object> cells = new ArrayList<>(List.of(
                torus.nodes().size(), torus.longitudinalFrequency(), torus.latitudinalFrequency(), torus.size()));
        for (String axis : axes(system)) {
            Range range = torus.positions().get(system.variables().indexOf(axis));
            cells.add(axis.equals("x") ? (range.max() - range.min()) / 2 : Math.max(range.max(), -range.min()));
        }
        if (!system.bodyNames().isEmpty()) {
            cells.add(Lines.ofSecondary(
                    system, body -> torus.distances().get(body).min()));
            cells.add(Lines.ofSecondary(
                    system, body -> torus.distances().get(body).max()));
            cells.add(torus.altitude(model));
        }
        cells.addAll(List.of(torus.stability(), torus.error()));
        return cells.toArray();
    }
}
