package org.matrizant.bench;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.RestrictedProblem;
import org.orekit.bodies.CR3BPSystem;
import org.orekit.bodies.CelestialBody;
import org.orekit.frames.Frame;
import org.orekit.orbits.HaloOrbit;
import org.orekit.orbits.LibrationOrbitFamily;
import org.orekit.orbits.RichardsonExpansion;
import org.orekit.utils.LagrangianPoints;

/** One Earth-Moon L1 halo, corrected from Richardson's third-order guess, by Orekit and by Matrizant. */
final class CorrectorComparison {
    private CorrectorComparison() {}

    static void run(Workbench bench) throws IOException, InterruptedException {
        double mu = NamedSystem.EARTH_MOON.mu();
        CR3BPSystem system =
                new CR3BPSystem(body("Earth", 4.035e14 * (1 - mu)), body("Moon", 4.035e14 * mu), 3.844e8, mu);
        Supplier<HaloOrbit> rough = () ->
                new HaloOrbit(new RichardsonExpansion(system, LagrangianPoints.L1), 8e6, LibrationOrbitFamily.NORTHERN);
        Supplier<HaloOrbit> orekit = () -> {
            HaloOrbit halo = rough.get();
            halo.applyDifferentialCorrection();
            return halo;
        };
        Model model = RestrictedProblem.spatial(mu);
        GuessStart guess = new GuessStart(state(rough.get()), rough.get().getOrbitalPeriod());
        Supplier<Orbit> matrizant = () -> guess.orbit(new Solver(model)).orbit();
        double theirs = Bench.warmSeconds(orekit, 6);
        double ours = Bench.warmSeconds(matrizant, 6);

        ClosureCheck closure = new ClosureCheck(bench);
        HaloOrbit halo = orekit.get();
        Bench.heading("", "CPU milliseconds", "Closure");
        String row = "| %s | %.2f | %.0e |";
        Bench.print(row, "Matrizant", 1e3 * ours, closure.median(List.of(ClosureCheck.Claim.of(mu, matrizant.get()))));
        Bench.print(
                row,
                "Orekit",
                1e3 * theirs,
                closure.median(List.of(new ClosureCheck.Claim(mu, state(halo), halo.getOrbitalPeriod()))));
    }

    private static State state(HaloOrbit halo) {
        return State.of(DoubleStream.concat(
                        Arrays.stream(halo.getInitialPV().getPosition().toArray()),
                        Arrays.stream(halo.getInitialPV().getVelocity().toArray()))
                .toArray());
    }

    /** The restricted problem asks a body only for these, so no ephemerides are needed. */
    private static CelestialBody body(String name, double gm) {
        Map<String, Object> answers =
                Map.of("getName", name, "getGM", gm, "getInertiallyOrientedFrame", Frame.getRoot());
        return (CelestialBody) Proxy.newProxyInstance(
                CelestialBody.class.getClassLoader(),
                new Class<?>[] {CelestialBody.class},
                (proxy, method, arguments) -> answers.get(method.getName()));
    }
}
