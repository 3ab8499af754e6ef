package org.matrizant.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.internal.flight.Kernels;
import org.matrizant.continuation.internal.transition.GapSolver;
import org.matrizant.continuation.internal.transition.Primaries;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.coordinator.work.trajectory.Course;
import org.matrizant.coordinator.work.trajectory.Excerpt;
import org.matrizant.coordinator.work.trajectory.Nodes;
import org.matrizant.coordinator.work.trajectory.Outcome;
import org.matrizant.coordinator.work.trajectory.Standing;
import org.matrizant.coordinator.work.trajectory.Trajectories;
import org.matrizant.coordinator.work.trajectory.TrajectoryTask;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.protocol.work.Budget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Carries one orbit into an ephemeris, by the work that a campaign's trajectories are. */
@Command(
        name = "transition",
        description =
                "Carries an Earth-Moon or Sun-Earth orbit into JPL's ephemeris, and writes the ballistic trajectory for flight tools."
                        + " With --system it computes the orbit; without, or with --catalog or --campaign, it takes a catalog's.",
        footer = {
            "  matrizant transition --system earth-moon-384400 --family halo-l2-south",
            "      --at period=6.5624d --epoch 2025-01-01T00:00:00 --revolutions 56",
            "      --kernel de440s.bsp --output nrho.oem [--output nrho.png]",
            "  matrizant transition --system sun-earth --family halo-l2-north --at Az=400000km",
            "      --epoch 2026-03-01T12:00:00Z --duration 5y --bodies planets",
            "      --kernel de440s.bsp --output halo.bsp"
        })
final class TransitionCommand implements Action {
    /** After so many iterations only every tenth is shown. */
    private static final int ALL_SHOWN = 20;

    @Mixin
    OneOrbitOptions source = new OneOrbitOptions();

    @Mixin
    CourseOptions courseOptions = new CourseOptions();

    @Option(
            names = "--kernel",
            paramLabel = "FILE",
            description = "JPL's ephemeris as an SPK kernel, such as de440s.bsp; may be repeated, and the later holds.")
    List<Path> kernelFiles = new ArrayList<>();

    @Mixin
    TransitionOutputs outputs = new TransitionOutputs();

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The object's name in its files (default: the family's).")
    @Nullable
    String name;

    private int shown;

    @Override
    public int run(Streams streams) throws IOException {
        FusedMultiplyAdd.require("nothing is computed");
        if (kernelFiles.isEmpty()) {
            throw new BadInput(
                    "give --kernel FILE, an SPK kernel that places the Sun, the Earth and the Moon. " + Kernels.WHERE);
        }
        double epoch = courseOptions.epoch();
        String title = name == null ? null : Names.checked(name);
        outputs.check(kernelFiles);
        try (Kernels kernels = new Kernels()) {
            kernelFiles.forEach(kernels::add);
            Course early = source.selection.system.isGiven()
                    ? course(source.selection.system.definition(), epoch, kernels, streams)
                    : null;
            Member member = source.member(streams);
            Course course = early != null ? early : course(member.system(), epoch, kernels, streams);
            course.doubts(member.system()).forEach(doubt -> streams.err().println("Warning: " + doubt + "."));
            var unused = refusing(member.words() + ": ", () -> course.reference(member));
            Excerpt excerpt = Excerpt.of(
                    Excerpt.name(kernelFiles),
                    kernels,
                    course.bodies(),
                    List.of(course.span(member.orbit().period(), epoch)));
            return fly(
                    TrajectoryTask.of(course, new TrajectoryTask.One(0, 1, 1, member, epoch), excerpt, List.of()),
                    title == null ? member.family() : title,
                    streams);
        }
    }

    /** Refuses a kernel that lacks a body or the epoch. */
    private Course course(SystemDefinition system, double epoch, Kernels kernels, Streams streams) {
        Course course = courseOptions.course(refusing("", () -> Primaries.of(system)), outputs.origin, streams);
        kernels.covered(course.bodies(), List.of(new Ephemeris.Span(epoch, epoch + 1)));
        return course;
    }

    private static <T> T refusing(String subject, Supplier<T> check) {
        try {
            return check.get();
        } catch (IllegalArgumentException e) {
            throw new BadInput(subject + e.getMessage());
        }
    }

    private int fly(TrajectoryTask task, String title, Streams streams) throws IOException {
        Trajectories kind = new Trajectories();
        var result = kind.advance(
                task, null, new Budget(Integer.MAX_VALUE, Long.MAX_VALUE), search -> show(search, streams));
        if (result.failure() != null) {
            streams.err().println("matrizant: " + result.failure() + ". Nothing is written.");
            return Main.FAILED;
        }
        Stored<TrajectoryTask, Standing, Nodes> done = Stored.inMemory(
                kind,
                task.course().pair().named.label(),
                title,
                new Stored.Part<>(task, result.checkpoint(), result.items()::stream));
        outputs.write(done, source.selection.orbits.units, streams);
        return Main.DONE;
    }

    private void show(GapSolver.Search search, Streams streams) {
        if (search.shots() <= ALL_SHOWN || search.shots() >= shown + 10 || search.isOver()) {
            shown = search.shots();
            streams.err()
                    .println("Iteration " + shown + ": " + search.gaps().open()
                            + (search.gaps().open() == 1 ? " gap" : " gaps") + " open, "
                            + Outcome.words(search.gaps()));
        }
    }
}
