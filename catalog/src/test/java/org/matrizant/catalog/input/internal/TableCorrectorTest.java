package org.matrizant.catalog.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.Refinement;
import org.matrizant.continuation.start.internal.Estimate;
import org.matrizant.continuation.start.internal.OrbitSearch;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** Rows against their orbits. The Earth-Moon halo here has T = 2.74637, C = 3.17009 and the stability index 1097. */
class TableCorrectorTest {
    private static final SystemDefinition EARTH_MOON = NamedSystem.EARTH_MOON.definition();

    private static List<RowOutcome> correct(SystemDefinition system, String text, TableOptions options) {
        return TableCorrector.correct(
                OrbitTable.read("t", text.replace('~', '\n'), system, options).rows(), options, null);
    }

    private static RowOutcome correct(String text) {
        return correct(EARTH_MOON, text, TableOptions.NONE).get(0);
    }

    private static RowOutcome.Found found(RowOutcome outcome) {
        assertThat(outcome).isInstanceOf(RowOutcome.Found.class);
        return (RowOutcome.Found) outcome;
    }

    private static String reason(RowOutcome outcome) {
        assertThat(outcome).isInstanceOf(RowOutcome.Refused.class);
        return ((RowOutcome.Refused) outcome).reason();
    }

    @ParameterizedTest
    @CsvSource({"0.8236, 0.0221, 0.1351, 2.9", "1.02, -0.18, -0.1, 1.5", "1.0251, -0.1832, -0.1013, 1.4623"})
    void aRoughGuessGoesWhereNewtonsMethodTakesIt(double x, double z, double vy, double period) {
        Orbit newton = Refinement.of(
                        new Solver(EARTH_MOON.model()), State.of(x, 0, z, 0, vy, 0), period, null, Double.NaN)
                .orbit();

        RowOutcome.Found found = found(correct("x,z,vy,T~" + x + "," + z + "," + vy + "," + period));

        assertThat(found.orbit().period()).isCloseTo(newton.period(), within(1e-10));
        assertThat(found.remarks()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,z,vy,T,C~0.8234,0.0224,0.1342,2.7464,3.1681               | its Jacobi constant is 3.170
            x,z,vy,T~0.8234,0.0224,0.1342,3.0211                        | its period is 2.746
            x,z,vy,T,stability~0.8234,0.0224,0.1342,2.7464,1.32         | its stability index is 109
            x,vy,T~0.8369,0.03,2.69                                     | of its own size away
            """)
    void anOrbitThatContradictsItsRowIsRefusedUnlessThatIsAllowed(String text, String clause) {
        TableOptions allowed = new TableOptions(null, null, null, null, null, null, true, TableOptions.Spelling.FLAGS);

        assertThat(reason(correct(text))).contains(clause, "--allow-mismatch");
        assertThat(found(correct(EARTH_MOON, text, allowed).get(0)).remarks())
                .singleElement()
                .asString()
                .contains(clause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            x,z,vy,T,C~0.8234,0.0224,0.1342,2.7464,3.1821               | --heading "x z vy T C_shifted"
            x,z,vy,T,nu~0.8234,0.0224,0.1342,5.4927,2194                | runs 2 times round
            x,z,vy,t~-0.8234,0.0224,-0.9576,1.3732                      | --from-frame szebehely,momenta --heading "x z vy T/2"
            x,z,vy,T~-63219.8,8597.99,0.137539,11.9260                   | --from-origin secondary --units km --length-unit 384400km
            """)
    void aMisreadingThatGivesTheRowsDigitsIsTakenAndNamed(String text, String remark) {
        RowOutcome.Found found = found(correct(text));

        assertThat(found.orbit().period()).isCloseTo(2.74637, within(1e-4));
        assertThat(found.orbit().state().get(2)).isCloseTo(0.0224, within(1e-4));
        assertThat(found.remarks()).singleElement().asString().contains(remark);
    }

    @Test
    void aRowThatIsRoughAndMisreadIsRefusedWithAHint() {
        assertThat(reason(correct("x,z,vy,T~1.0251,-0.1832,-0.1013,0.7221"))).contains("roughly an orbit if", "T/2");
    }

    @Test
    void anOptionIsNeverOverruled() {
        TableOptions turned = new TableOptions(
                null, null, Frame.parse("szebehely"), null, null, null, false, TableOptions.Spelling.KEYS);

        assertThat(reason(correct(EARTH_MOON, "x,z,vy,T~0.8234,0.0224,0.1342,2.7464", turned)
                        .get(0)))
                .contains("it fits if the primary is at -mu (from-frame: rotating)");
    }

    @Test
    void aColumnThatIsNotKnownButCompletesTheOrbitIsNamed() {
        assertThat(reason(correct("x,height,vy,T~0.8234,0.0224,0.1342,2.7464")))
                .contains("the column 'height' is z", "--heading \"x z vy T\"");
    }

    @Test
    void soIsOneThatOnlyLiftsItALittleOutOfThePlane() {
        assertThat(reason(correct("x,height,vy,T~0.823391,0.000982,0.126343,2.743001")))
                .contains("the column 'height' is z");
        assertThat(found(correct("x,count,vy,T~0.823391,7,0.126343,2.743001"))
                        .orbit()
                        .state()
                        .get(2))
                .isZero();
    }

    @Test
    void aJacobiConstantInThePlaceOfThePeriodIsNamed() {
        assertThat(reason(correct("0.8233859 0 0.02241267 0 0.1342747 0 3.170079")))
                .contains("--heading \"x y z vx vy vz C\"");
    }

    /** Hénon's family a, which is very unstable. */
    @ParameterizedTest
    @CsvSource({"4.0, 0.58020, 3.0823", "4.0, 0.58, 3.0823", "3.5, 0.49581, 3.1732"})
    void aPlaceAndAConstantGiveTheSimpleOrbitThatHasTheirDigits(String gamma, String xi, double period) {
        RowOutcome.Found found =
                found(correct(new SystemDefinition.Hill(true), "Gamma xi~" + gamma + " " + xi, TableOptions.NONE)
                        .get(0));

        assertThat(found.orbit().period()).isCloseTo(period, within(1e-3));
    }

    @Test
    void withTooFewDigitsNeitherSignIsTaken() {
        assertThat(reason(correct("x C~0.759 2.988"))).contains("both fit, with the periods 4.6");
    }

    /** As they are read, each is roughly a long orbit of many loops. */
    @Test
    void aMisreadRowOfFourDigitsIsNoGuessAtALongOrbit() {
        assertThat(reason(correct("x,T,C~-0.1705,6.251,3.155"))).contains("--from-origin secondary", "T/2(days)");
        assertThat(reason(correct(
                                NamedSystem.SUN_EARTH.definition(),
                                "x,vy,T,C~-0.9489,-0.09854,488.7,2.999",
                                TableOptions.NONE)
                        .get(0)))
                .contains("its period is 498");
    }

    @Test
    void aRelaxationCycleIsNeverFollowedBackwards() {
        SystemDefinition vanDerPol =
                SystemDefinition.Ode.of(List.of("u", "w"), List.of("w", "10*(1 - u^2)*w - u"), null, Map.of());

        assertThat(found(correct(vanDerPol, "u,w,T~2.0143,0,19.078", TableOptions.NONE)
                                .get(0))
                        .orbit()
                        .period())
                .isCloseTo(19.07836957, within(1e-8));
    }

    @Test
    void aRoughRowIsReadAsTheRestOfItsTable() {
        List<RowOutcome> outcomes = correct(
                EARTH_MOON,
                "x,z,vy,T~0.8234,0.0224,0.1342,1.3732~1.022021,-0.182096,-0.103255,0.75555~1.0251,-0.1832,-0.1013,0.7321",
                TableOptions.NONE);

        assertThat(found(outcomes.get(2)).orbit().period()).isCloseTo(1.52, within(0.05));
        assertThat(found(outcomes.get(2)).remarks()).singleElement().asString().contains("half the period");
    }

    @Test
    void theSignOfASpeedFromTheJacobiConstantIsTheOneThatFits() {
        RowOutcome.Found found = found(correct("x,z,C,T~1.0220207,-0.1820962,3.04650125,1.5111"));

        assertThat(found.orbit().state().get(4)).isCloseTo(-0.1032545, within(1e-6));
        assertThat(found.orbit().jacobi()).isCloseTo(3.04650125, within(1e-12));
    }

    @Test
    void aTypedSystemHasItsOwnNamesAndEachRowItsParameters() {
        SystemDefinition vanDerPol =
                SystemDefinition.Ode.of(List.of("u", "w"), List.of("w", "e*(1 - u^2)*w - u"), null, Map.of("e", 3.0));

        List<RowOutcome> outcomes =
                correct(vanDerPol, "e,u0,w(0),T~1,2.0086,0,6.6633~1,2.0086,0,3.3316~1,0.5,0,6.7", TableOptions.NONE);

        assertThat(found(outcomes.get(0)).orbit().period()).isCloseTo(6.663286859323, within(1e-10));
        assertThat(outcomes.get(0).row().system().parameters()).containsEntry("e", 1.0);
        assertThat(found(outcomes.get(1)).remarks()).singleElement().asString().contains("half the period");
        assertThat(outcomes.get(2)).isInstanceOf(RowOutcome.Refused.class);
    }

    @Test
    void anOrbitOfThousandsOfRevolutionsIsGivenUpAtACountOfSteps() {
        Solver solver = new Solver(NamedSystem.JUPITER_EUROPA.definition().model());
        Estimate inJupiter = new Estimate(
                State.of(0.00786, 0, 0, 0, 0.0448, 0.0329),
                State.zero(6),
                5.71,
                0,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                false);

        assertThatThrownBy(() -> new OrbitSearch(solver, 30_000).find(inJupiter))
                .hasMessageContaining("work limit");
        assertThat(solver.workshop().taylorSteps()).isLessThan(30_000);
    }
}
