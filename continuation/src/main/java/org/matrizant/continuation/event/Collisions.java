package org.matrizant.continuation.event;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.matrizant.continuation.internal.tolerance.EventTolerances;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;

/** Finds the orbits of a step that pass through the centre of a body. */
final class Collisions {
    private Collisions() {}

    /** The angular momentum of the closest pass changes sign at a collision, but also when another pass becomes the closest. */
    static List<SpecialPoints.Found> within(Solver solver, Locator locator) {
        Member from = locator.probes().first();
        Member to = locator.probes().last();
        List<Body> bodies = solver.problem().modelAt(from.point()).bodies();
        List<SpecialPoints.Found> found = new ArrayList<>();
        for (int i = 0; i < bodies.size(); i++) {
            int body = i;
            State spin = from.station().spins().get(body);
            ToDoubleFunction<Member> distance =
                    member -> member.orbit().leastDistances().get(body);
            if (spin.dot(to.station().spins().get(body)) < 0
                    && distance.applyAsDouble(from)
                            < EventTolerances.COLLISION_ZONE * bodies.get(body).hillRadius()) {
                Locator.Zero zero = locator.locate(
                        member -> spin.dot(member.station().spins().get(body)));
                double beside = Math.max(distance.applyAsDouble(zero.before()), distance.applyAsDouble(zero.after()));
                if (distance.applyAsDouble(zero.member())
                        < Math.max(EventTolerances.COLLISION_DISTANCE, EventTolerances.COLLISION_DEPTH * beside)) {
                    Locator.Zero marked =
                            bodies.get(body).position().maxNorm() == 0 ? zero : beside(locator, zero, distance);
                    found.add(new SpecialPoints.Found(
                            marked.place(), marked.member().as(Kind.COLLISION, null)));
                }
            }
        }
        return found;
    }

    /** The neighbour of a collision orbit that misses the centre by {@link EventTolerances#COLLISION_MISS}. The root of that is linear along a family. */
    private static Locator.Zero beside(Locator locator, Locator.Zero collision, ToDoubleFunction<Member> distance) {
        Probes<Member> probes = locator.probes();
        int end = collision.place() > probes.length() / 2 ? 0 : probes.size() - 1;
        double share =
                Math.min(0.9, Math.sqrt(EventTolerances.COLLISION_MISS / distance.applyAsDouble(probes.point(end))));
        return locator.near(collision.place() + (probes.place(end) - collision.place()) * share);
    }
}
