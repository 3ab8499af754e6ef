package org.matrizant.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.dynamics.State;

/** Judges every program's orbits by closure.f90, which shares no code with any of them and has more digits. */
final class ClosureCheck {
    /** What a program gives as a periodic orbit of the spatial restricted problem. */
    record Claim(double mu, State state, double period) {
        static Claim of(double mu, Orbit orbit) {
            return new Claim(mu, orbit.state(), orbit.period());
        }

        private String line() {
            return mu + " "
                    + Arrays.stream(state.toArray()).mapToObj(Double::toString).collect(joining(" ")) + " " + period
                    + "\n";
        }
    }

    private final Workbench bench;

    ClosureCheck(Workbench bench) throws IOException, InterruptedException {
        this.bench = bench;
        bench.compile("closure", "");
    }

    /** The median, over the orbits, of the largest component of x(T) − x(0). */
    double median(List<Claim> orbits) throws IOException, InterruptedException {
        bench.write("claims", orbits.stream().map(Claim::line).collect(joining()));
        bench.time(Map.of(), "sh", "-c", "exec ./closure <claims");
        return Bench.median(bench.output().lines().mapToDouble(Double::parseDouble));
    }
}
