package org.matrizant.continuation.shooting;

import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Bifurcation;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;

/** A continuation point with its periodic orbit: all that it takes to go on along the family. */
public record Member(Station station, Orbit orbit) {
    public Point point() {
        return station.point();
    }

    public Point tangent() {
        return station.tangent();
    }

    public Member reversed() {
        return new Member(station.reversed(), orbit);
    }

    public Member as(Kind kind, @Nullable Bifurcation bifurcation) {
        return new Member(station, orbit.as(kind, bifurcation));
    }
}
