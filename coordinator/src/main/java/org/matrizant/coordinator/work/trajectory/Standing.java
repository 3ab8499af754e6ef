package org.matrizant.coordinator.work.trajectory;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.transition.GapSolver;

/**
 * How far one trajectory has come.
 *
 * @param nodes while its gaps are being closed
 * @param outcome once that has ended
 */
public record Standing(
        @Nullable Nodes nodes,
        GapSolver.@Nullable Search search,
        @Nullable Outcome outcome) {}
