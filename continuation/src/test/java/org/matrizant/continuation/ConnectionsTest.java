package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.matrizant.continuation.Traced.EARTH_MOON;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.continuation.connection.Connection;
import org.matrizant.continuation.connection.ConnectionBranch;
import org.matrizant.continuation.connection.ConnectionFamily;
import org.matrizant.continuation.connection.Connections;
import org.matrizant.continuation.connection.Meeting;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.shooting.ExactMember;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

class ConnectionsTest {
    private static final String SECTION = "x = 1 - mu";
    private static final Traced L1 = Traced.downTo(EARTH_MOON, "lyapunov-l1", 3.07);
    private static final Traced L2 = Traced.downTo(EARTH_MOON, "lyapunov-l2", 3.07);

    private static Connections search(Traced from, Traced to, double jacobi, Meeting meeting) {
        return new Connections(
                from.family().system(), from.at(Quantity.JACOBI, jacobi), to.at(Quantity.JACOBI, jacobi), meeting);
    }

    private static double[] heights(List<Connection> found) {
        return found.stream().mapToDouble(one -> one.state().get(1)).sorted().toArray();
    }

    /** From the section, DOP853 comes as near to each orbit as the manifold's step. */
    private static List<Connection> confirmed(Connections search, Dop853 peer) {
        List<Connection> found = search.find().connections();
        for (Manifold.Kind kind : Manifold.Kind.values()) {
            ToDoubleFunction<State> distance =
                    peer.distanceFrom(search.manifold(kind).orbit());
            for (Connection one : found) {
                Connection.Half half = kind == Manifold.Kind.UNSTABLE ? one.departure() : one.arrival();
                assertThat(one.gap()).isLessThan(1e-10);
                assertThat(distance.applyAsDouble(peer.after(
                                search.areTransfers() ? half.state() : one.state(),
                                (kind == Manifold.Kind.UNSTABLE ? -1 : 1) * half.duration())))
                        .isLessThan(3e-6);
            }
        }
        return found;
    }

    @ParameterizedTest
    @CsvSource({"3.15, -0.0786342, -0.0491914", "3.13, -0.1199602, -0.0212574"})
    void theEarthMoonPairsAreFound(double jacobi, double lower, double upper) {
        assertThat(heights(confirmed(search(L1, L2, jacobi, Meeting.on(SECTION, 1, 1)), Dop853.EARTH_MOON)))
                .containsExactly(new double[] {lower, upper}, within(6e-8));
    }

    /** Koon and others (2000). */
    @Test
    void atJupiterTheFirstCutsMissAndTheSecondCrossTwice() {
        SystemDefinition system = new SystemDefinition.Restricted(0.0009537, false);
        Traced from = Traced.downTo(system, "lyapunov-l1", 3.035);
        Traced to = Traced.downTo(system, "lyapunov-l2", 3.035);
        assertThat(search(from, to, 3.036047209544, Meeting.on(SECTION, 1, 1))
                        .find()
                        .connections())
                .isEmpty();
        assertThat(heights(
                        confirmed(search(from, to, 3.036047209544, Meeting.on(SECTION, 2, 2)), new Dop853(0.0009537))))
                .containsExactly(new double[] {0.0411411, 0.0422374}, within(6e-8));
    }

    @Test
    void theWayBackIsTheMirrorImage() {
        assertThat(heights(
                        search(L2, L1, 3.15, Meeting.on(SECTION, 1, 1)).find().connections()))
                .containsExactly(new double[] {0.0491914, 0.0786342}, within(6e-8));
    }

    @Test
    void theFirstHomoclinicOnesRoundTheEarthAreSymmetric() {
        assertThat(confirmed(search(L1, L1, 3.15, Meeting.on("y = 0, x < 0", 1, 1)), Dop853.EARTH_MOON))
                .hasSize(2)
                .allSatisfy(one -> assertThat(one.state().get(3)).isCloseTo(0, within(1e-10)));
    }

    @Test
    void aConnectionThroughTheMoonCountsOnlyWhereItIsAPoint() {
        Meeting solid = Meeting.on(SECTION, 1, 1);
        Meeting point = new Meeting(SECTION, 1, 1, List.of(), List.of(), Double.NaN, false);
        double radius = EARTH_MOON.model().bodies().get(1).radius();
        assertThat(search(L1, L2, 3.09, solid).find().connections())
                .singleElement()
                .satisfies(one -> assertThat(one.leastDistances().get(1)).isGreaterThan(radius));
        assertThat(confirmed(search(L1, L2, 3.09, point), Dop853.EARTH_MOON))
                .hasSize(2)
                .filteredOn(one -> one.leastDistances().get(1) < radius)
                .hasSize(1);
    }

    @Test
    void aTypedInSystemHasTheSameOnes() {
        SystemDefinition typed = SystemDefinition.Ode.of(
                List.of("x", "y", "u", "v"),
                List.of(
                        "u",
                        "v",
                        "2*v + x - (1-m)*(x+m)/((x+m)^2+y^2)^1.5 - m*(x+m-1)/((x+m-1)^2+y^2)^1.5",
                        "-2*u + y - (1-m)*y/((x+m)^2+y^2)^1.5 - m*y/((x+m-1)^2+y^2)^1.5"),
                "x^2 + y^2 + 2*(1-m)/sqrt((x+m)^2+y^2) + 2*m/sqrt((x+m-1)^2+y^2) - u^2 - v^2",
                Map.of("m", Dop853.EARTH_MOON.mu()));
        List<Orbit> orbits = Stream.of(L1, L2)
                .map(family -> family.at(Quantity.JACOBI, 3.15))
                .map(orbit -> {
                    Orbit near = new GuessStart(
                                    State.of(
                                            orbit.state().get(0),
                                            0,
                                            0,
                                            orbit.state().get(4)),
                                    orbit.period())
                            .orbit(new Solver(typed.model()))
                            .orbit();
                    return ExactMember.between(
                                    Family.of(typed, new GuessStart(near.state(), near.period()))
                                            .solverAt(near),
                                    near,
                                    near,
                                    Quantity.JACOBI,
                                    3.15)
                            .orElseThrow();
                })
                .toList();
        assertThat(heights(new Connections(typed, orbits.get(0), orbits.get(1), Meeting.on("x = 1 - m", 1, 1))
                        .find()
                        .connections()))
                .containsExactly(new double[] {-0.0786342, -0.0491914}, within(6e-8));
    }

    /** A pendulum on a spring falls from its top and comes back to it a turn later. */
    @Test
    void aConnectionRoundAnAngleIsThatToTheNextCopyOfItsOrbit() {
        SystemDefinition.Ode unrolled = SystemDefinition.Ode.of(
                List.of("x", "y", "p", "v"),
                List.of("p", "v", "sin(x)*(1 + e*y)", "-y - e*(cos(x) - 1)"),
                "(p^2 + v^2 + y^2)/2 + (cos(x) - 1)*(1 + e*y)",
                Map.of("e", 0.05));
        SystemDefinition round = unrolled.withAngles("x");
        BiFunction<SystemDefinition, Double, Orbit> top =
                (system, x) -> new GuessStart(State.of(x, 1, 0, 0), 2 * Math.PI)
                        .orbit(new Solver(system.model()))
                        .orbit();
        Meeting meeting = Meeting.on("x = pi", 1, 1);

        List<Connection> expected = new Connections(
                        unrolled, top.apply(unrolled, 0.0), top.apply(unrolled, 2 * Math.PI), meeting)
                .find()
                .connections();
        List<Connection> found = new Connections(round, top.apply(round, 0.0), top.apply(round, 0.0), meeting)
                .find()
                .connections();

        // Each comes once for either way round.
        assertThat(expected).hasSizeGreaterThan(1);
        assertThat(found).hasSize(2 * expected.size());
        assertThat(heights(found.stream().filter(one -> one.state().get(2) > 0).toList()))
                .containsExactly(heights(expected), within(1e-9));
        assertThat(found).allSatisfy(one -> {
            List<Track.Sample> samples = one.samples(round.model(), 20);
            assertThat(Math.abs(samples.get(19).state().get(0))).isCloseTo(2 * Math.PI, within(1e-4));
        });
    }

    @Test
    void thePairIsBornAtAFoldAndItsStretchesJoin() {
        Connections search = search(L1, L2, 3.15, Meeting.on(SECTION, 1, 1));
        List<Connection> pair = search.find().connections();
        ConnectionBranch round = search.follow(pair.get(0), L1.family(), L2.family(), 3.16);
        assertThat(round.ending()).isNull();
        Connection fold = round.connections().stream()
                .filter(Connection::fold)
                .findFirst()
                .orElseThrow();
        assertThat(search(L1, L2, fold.jacobi() - 1e-6, Meeting.on(SECTION, 1, 1))
                        .find()
                        .connections())
                .hasSize(2);
        assertThat(search(L1, L2, fold.jacobi() + 1e-6, Meeting.on(SECTION, 1, 1))
                        .find()
                        .connections())
                .isEmpty();
        assertThat(round.thinned(2).connections()).hasSize(3).contains(fold);

        List<ConnectionBranch> below = pair.stream()
                .map(one -> search.follow(one, L1.family(), L2.family(), 3.13))
                .toList();
        assertThat(ConnectionFamily.joined(below)).hasSize(2);
        assertThat(ConnectionFamily.joined(List.of(below.get(1), round, below.get(0))))
                .singleElement()
                .satisfies(family -> {
                    List<Connection> all = family.connections();
                    assertThat(heights(List.of(all.get(0), all.get(all.size() - 1))))
                            .containsExactly(new double[] {-0.1199602, -0.0212574}, within(6e-8));
                    assertThat(all)
                            .hasSize(round.connections().size()
                                    + below.get(0).connections().size()
                                    + below.get(1).connections().size()
                                    - 2);
                });
    }

    @Test
    void haloOrbitsHaveTransfersOfWhichTheCheapestComesFirst() {
        Connections search = new Connections(
                EARTH_MOON,
                Traced.member("halo-l1-north", 3.13),
                Traced.member("halo-l2-north", 3.13),
                Meeting.on(SECTION, 1, 1));
        List<Connection> found = confirmed(search, Dop853.EARTH_MOON);
        assertThat(found)
                .hasSize(2)
                .isSortedAccordingTo(Comparator.comparingDouble(Connection::deltaV))
                .allSatisfy(one -> {
                    State jump = one.arrival().state().minus(one.state());
                    assertThat(State.of(3, jump::get).norm()).isLessThan(1e-10);
                    assertThat(jump.norm())
                            .isCloseTo(one.deltaV(), within(1e-10))
                            .isGreaterThan(0.1);
                });
    }

    @Test
    void whatCannotMeetIsRefused() {
        assertThatThrownBy(() -> search(L1, L2, 3.15, Meeting.on("y = 0", 1, 1)))
                .hasMessageContaining("the section cuts the orbit itself");
        assertThatThrownBy(() -> new Connections(
                        EARTH_MOON,
                        L1.at(Quantity.JACOBI, 3.15),
                        L2.at(Quantity.JACOBI, 3.14),
                        Meeting.on(SECTION, 1, 1)))
                .hasMessageContaining("no trajectory joins planar orbits");
    }
}
