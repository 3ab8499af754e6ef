package org.matrizant.coordinator.work.trajectory;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.internal.flight.Kernels;
import org.matrizant.continuation.internal.transition.Transition;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Members;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * Trajectories as a campaign asks for them, or one of them.
 *
 * @param kernel stored only with the first part, for all
 * @param one null until the members are found
 */
public record TrajectoryTask(
        Course course,
        Members members,
        List<Double> epochs,
        @Nullable Excerpt kernel,
        @Nullable One one,
        List<String> notes)
        implements Structure.Asked {
    /**
     * One member at one epoch.
     *
     * @param index from 0, among {@code count}
     * @param number the member's, from 1
     */
    public record One(int index, int count, int number, Member member, double epoch) {}

    /** A part. */
    public static TrajectoryTask of(Course course, One one, @Nullable Excerpt kernel, List<String> notes) {
        return new TrajectoryTask(course, new Members(List.of(), List.of(), List.of()), List.of(), kernel, one, notes);
    }

    /** The one with the real km and days, whatever the campaign's are. */
    @Override
    public SystemDefinition system() {
        return course.pair().named.definition();
    }

    One own() {
        return requireNonNull(one);
    }

    Excerpt ownKernel() {
        return requireNonNull(kernel);
    }

    Ephemeris.Span span() {
        return course.span(own().member().orbit().period(), own().epoch());
    }

    Transition transition(Kernels kernels) {
        return course.transition(own().member(), own().epoch(), kernels);
    }
}
