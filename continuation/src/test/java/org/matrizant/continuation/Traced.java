package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.shooting.ExactMember;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** A whole family, and what tests ask of it. */
record Traced(Family family, Family.Trace trace) {
    static final SystemDefinition EARTH_MOON = NamedSystem.EARTH_MOON.definition();

    static Traced of(Family family) {
        return new Traced(family, family.trace());
    }

    /** A built-in family down to a Jacobi constant. */
    static Traced downTo(SystemDefinition system, String name, double jacobi) {
        return of(Family.of(system, new BuiltIn(name))
                .until(Limits.DEFAULT.with(Quantity.JACOBI, new Range(jacobi, Double.POSITIVE_INFINITY))));
    }

    /** The Earth-Moon member of a built-in family at a Jacobi constant. */
    static Orbit member(String name, double jacobi) {
        return downTo(EARTH_MOON, name, jacobi - 0.03).at(Quantity.JACOBI, jacobi);
    }

    /** Near the Gateway's orbit. */
    static Orbit nrho() {
        return new GuessStart(State.of(1.0221, 0, -0.1821, 0, -0.1033, 0), 1.511)
                .orbit(new Solver(EARTH_MOON.model()))
                .orbit();
    }

    List<Orbit> orbits() {
        return trace.orbits();
    }

    Orbit last() {
        return orbits().get(orbits().size() - 1);
    }

    List<Orbit> ofKind(Kind kind) {
        return orbits().stream().filter(orbit -> orbit.kind() == kind).toList();
    }

    /** The exact member where the family first passes a value. */
    Orbit at(Quantity quantity, double value) {
        return first(quantity::of, solver -> ExactMember.Measure.of(solver.problem(), quantity), value);
    }

    Orbit first(ToDoubleFunction<Orbit> number, Function<Solver, ExactMember.Measure> measure, double value) {
        List<Orbit> orbits = orbits();
        int i = IntStream.range(1, orbits.size())
                .filter(k -> (number.applyAsDouble(orbits.get(k - 1)) - value)
                                * (number.applyAsDouble(orbits.get(k)) - value)
                        <= 0)
                .findFirst()
                .orElseThrow();
        Solver solver = family.solverAt(orbits.get(i));
        return ExactMember.between(solver, orbits.get(i - 1), orbits.get(i), measure.apply(solver), value)
                .orElseThrow();
    }

    /** Asserts that some of another family's orbits lie on this one. */
    void assertHolds(List<Orbit> others, double tolerance) {
        assertThat(others).hasSizeGreaterThan(6);
        for (int i = 3; i < others.size() - 1; i += 1 + others.size() / 8) {
            Orbit other = others.get(i);
            Orbit own = at(Quantity.JACOBI, other.jacobi());
            assertThat(own.period()).isCloseTo(other.period(), within(tolerance));
            assertThat(own.stability().index())
                    .isCloseTo(
                            other.stability().index(),
                            within(1e3 * tolerance * own.stability().index()));
        }
    }
}
