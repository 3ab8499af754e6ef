package org.matrizant.continuation.internal.floquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.matrizant.continuation.internal.arc.Shooter;
import org.matrizant.continuation.internal.arc.Shot;
import org.matrizant.continuation.orbit.Convergence;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Stability;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.continuation.shooting.Effort;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Layout;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.NamedSystem;

class RemedyTest {
    private static final Model EARTH_MOON = NamedSystem.EARTH_MOON.definition().model();

    private final Solver solver = new Solver(EARTH_MOON);

    private Member nearRectilinearHalo() {
        return new GuessStart(State.of(1.0220206689445, 0, -0.1820962021322, 0, -0.1032545173038, 0), 1.5111)
                .orbit(solver);
    }

    /** A 1:3 resonant orbit. Its pass by the Moon stretches a variation, and the way back undoes that. */
    private Member resonant() {
        Member rough = new GuessStart(State.of(4.142022099486152, 0, 0, 0, -4.089610490452309, 0), 18.868779401423645)
                .orbit(solver);
        return solver.revive(rough.orbit());
    }

    private static Guess guessAt(Member member, Point point) {
        return member.station().neighbour(point, member.tangent());
    }

    /** A member as the product of the legs from {@code point} gives it, and after the remedy. */
    private List<Member> beforeAndAfterStraightIntegration(Member member, Point point) {
        Shooter shooter = new Shooter(solver);
        Shot shot = shooter.completed(shooter.shoot(guessAt(member, point)));
        Monodromy monodromy = new Monodromy(solver, shot);
        Member first = new Member(
                member.station(), monodromy.orbit(point, member.orbit().convergence()));
        return List.of(first, new Remedy.StraightIntegration(shot, monodromy.map()).appliedTo(solver, first));
    }

    private static double index(Member member) {
        return member.orbit().stability().index();
    }

    @Test
    void aStraightIntegrationDoesNotShowTheGapsBetweenTheLegs() {
        Member exact = resonant();
        Point point = exact.point();
        Point gapped = new Point(
                point.state(),
                point.period(),
                0,
                point.nodes().stream().map(node -> node.times(1 + 1e-10)).toList());

        List<Member> both = beforeAndAfterStraightIntegration(exact, gapped);

        double fromClosedLegs =
                index(beforeAndAfterStraightIntegration(exact, point).get(0));

        assertThat(index(both.get(0))).isNotCloseTo(fromClosedLegs, within(1e-7));
        assertThat(index(both.get(1))).isCloseTo(fromClosedLegs, within(1e-8));
    }

    @Test
    void theFirstMeasurementStandsWhereTheSecondDoesNotClose() {
        Member exact = resonant();

        List<Member> both = beforeAndAfterStraightIntegration(
                exact, exact.point().withPeriod(exact.point().period() * (1 + 1e-9)));

        assertThat(both.get(1)).isSameAs(both.get(0));
    }

    /** The same orbit as another method might leave it, with a wrong index and an estimate of its error. */
    private static Member withIndexOff(Member member, double error) {
        Stability own = member.orbit().stability();
        Convergence convergence = new Convergence(Method.LINEAR, State.zero(6), 0, 3);
        return new Member(
                member.station(),
                member.orbit()
                        .by(
                                convergence,
                                Stability.real(own.first(), own.second() * 1.001)
                                        .withError(error)));
    }

    /** The remedy after an integration that was made so far from the orbit. */
    private static Remedy newtonStep(Member exact, double distance) {
        Point step = exact.point().times(0).withState(State.axis(6, 4).times(distance));
        return new Remedy.NewtonStep(guessAt(exact, exact.point().minus(step)), step);
    }

    @Test
    void oneMoreStepMendsADoubtfulIndexAndLeavesTheOrbitToItsCorrector() {
        Member exact = nearRectilinearHalo();
        Member first = withIndexOff(exact, 1e-3);

        Member mended = newtonStep(exact, 1e-9).appliedTo(solver, first);

        assertThat(index(mended)).isCloseTo(index(exact), within(1e-10));
        assertThat(mended.orbit().stability().error()).isLessThan(1e-8);
        assertThat(mended.orbit().convergence()).isEqualTo(first.orbit().convergence());
    }

    @Test
    void nothingIsIntegratedForAnIndexThatIsNotInDoubtOrAStepThatIsLong() {
        Member exact = nearRectilinearHalo();
        Member trusted = withIndexOff(exact, 1e-8);
        Member doubtful = withIndexOff(exact, 1e-3);
        Effort before = solver.workshop().effort();

        assertThat(newtonStep(exact, 1e-9).appliedTo(solver, trusted)).isSameAs(trusted);
        assertThat(newtonStep(exact, 1e-5).appliedTo(solver, doubtful)).isSameAs(doubtful);
        assertThat(solver.workshop().effort()).isEqualTo(before);
    }

    @Test
    void aSecondMeasurementThatIsNoBetterIsDropped() {
        Member exact = nearRectilinearHalo();
        Member first = withIndexOff(exact, 1e-6);

        assertThat(newtonStep(exact, 1e-9).better(first, withIndexOff(exact, 2e-6)))
                .isSameAs(first);
    }

    private Member startedAt(Member member, State state) {
        return solver.correct(new Guess(
                member.orbit().closure(),
                Layout.PLAIN,
                new Point(state, member.orbit().period()),
                null,
                Guess.Quality.LOOSE));
    }

    @Test
    void anOrbitThatStartsInAClosePassIsGivenByItsSlowSide() {
        Member apolune = nearRectilinearHalo();
        Member perilune = startedAt(
                apolune,
                Track.atEqualTimes(EARTH_MOON, apolune.orbit(), 3).get(1).state());

        Orbit mended = new Remedy.NewMesh().appliedTo(solver, perilune).orbit();

        assertThat(perilune.orbit().stability().error()).isGreaterThan(1e-6);
        assertThat(mended.stability().error()).isLessThan(1e-8);
        assertThat(mended.state().minus(apolune.orbit().state()).maxNorm()).isLessThan(1e-10);
    }

    @Test
    void anOrbitWithAClosePassElsewhereKeepsItsStart() {
        Member exact = nearRectilinearHalo();
        Member first = withIndexOff(startedAt(exact, exact.orbit().state()), 1e-3);

        Member mended = new Remedy.NewMesh().appliedTo(solver, first);

        assertThat(mended.orbit().state()).isEqualTo(first.orbit().state());
        assertThat(index(mended)).isCloseTo(index(exact), within(1e-10));
    }
}
