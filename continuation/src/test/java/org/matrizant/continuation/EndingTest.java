package org.matrizant.continuation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.Mirror;
import org.matrizant.continuation.trace.Ending;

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
