package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matrizant.continuation.shooting.Vary;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.start.Mirror;
import org.matrizant.continuation.start.ModeStart;
import org.matrizant.continuation.start.Start;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Side;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

class EndingTest {
    private static final Mirror SOUTH = new BuiltIn("halo-l1-south").mirror().orElseThrow();
    private static final Mirror L5 = new BuiltIn("short-l5").mirror().orElseThrow();

    @Test
    void aMirrorRenamesOnlyWhatItMoves() {
        assertThat(SOUTH.apply(Ending.joining("halo-l2-north@mu=0.1", 2)).detail())
                .isEqualTo("halo-l2-south@mu=0.1 run 2 times");
        assertThat(SOUTH.apply(Ending.joining("northern-loop", 1)).subject()).isEqualTo("northern-loop");
        assertThat(SOUTH.apply(Ending.joining("short-l4", 1)).subject()).isEqualTo("short-l4");
        assertThat(L5.apply(Ending.joining("short-l4", 1)).subject()).isEqualTo("short-l5");
        assertThat(L5.apply(Ending.about(Ending.Reason.ABSENT, "L4", "this system has no L4"))
                        .detail())
                .isEqualTo("this system has no L5");
    }

    @Test
    void aNameThatReadsLikeADescriptionStaysAName() {
        assertThat(Ending.joining("a family at home", 1).unnamedCover()).isZero();
    }

    private static Family.Trace trace(double mu, Start start) {
        return Family.of(new SystemDefinition.Restricted(mu, false), start).trace();
    }

    @Test
    void anEndAtALibrationPointHasItAsItsSubject() {
        assertThat(new BuiltIn("lyapunov-l2").behind().orElseThrow().subject()).isEqualTo("L2");
        assertThat(new ModeStart("L3", 1).behind().orElseThrow().subject()).isEqualTo("L3");
        assertThat(Family.of(Traced.EARTH_MOON, new GuessStart(State.of(0.8189, 0, 0, 0, 0.1745, 0), 2.8))
                        .advance(Side.BACKWARD, null, Budget.UNLIMITED)
                        .ending())
                .returns(Ending.Reason.EQUILIBRIUM, Ending::reason)
                .returns("L1", Ending::subject);
    }

    @Test
    void aFamilyThatCannotBeginNamesWhatItLacks() {
        assertThat(trace(0.3, new BuiltIn("short-l5")).forward())
                .returns("L5", Ending::subject)
                .returns("L5 has no such oscillation beyond Routh's mass ratio, 0.03852", Ending::detail);
        assertThat(trace(0, new BuiltIn("halo-l1-south")).forward())
                .returns(Ending.Reason.ABSENT, Ending::reason)
                .returns("L1", Ending::subject);
        assertThat(trace(0.3, new ModeStart("L1", 3)).forward())
                .returns(Ending.Reason.FAILED, Ending::reason)
                .returns("L1", Ending::subject);
    }

    @Test
    void aTextThatOnlyReadsLikeANameHasNoSubject() {
        Ending ending = Family.of(
                        SystemDefinition.Ode.of(
                                List.of("x", "v"), List.of("v", "L4*(1 - x^2)*v - x"), null, Map.of("L4", 0.1)),
                        new GuessStart(State.of(2, 0), 6.3))
                .varying(new Vary("L4", 0.2, Vary.Hold.NOTHING))
                .trace()
                .forward();

        assertThat(ending).returns("L4 0.2", Ending::detail).returns(null, Ending::subject);
    }

    @Test
    void theTextsOfFormat1AreUnderstood() {
        assertThat(new Ending(Ending.Reason.JOINED, "a planar family run 3 times at jacobi 3.0, period 1.0")
                        .unnamedCover())
                .isEqualTo(3);
        assertThat(new Ending(Ending.Reason.JOINED, "short-l4 run 4 times"))
                .returns("short-l4", Ending::subject)
                .returns(4, Ending::cover)
                .returns(0, Ending::unnamedCover);
        assertThat(L5.apply(new Ending(Ending.Reason.EQUILIBRIUM, "L4")).detail())
                .isEqualTo("L5");
    }
}
