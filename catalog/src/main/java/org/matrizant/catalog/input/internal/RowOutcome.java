package org.matrizant.catalog.input.internal;

import java.util.List;
import java.util.Optional;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.start.NearReturn;
import org.matrizant.continuation.start.internal.Estimate;
import org.matrizant.continuation.start.internal.Match;
import org.matrizant.continuation.start.internal.OrbitSearch;

/** What has become of a row. */
public sealed interface RowOutcome {
    TableRow row();

    /** A row that has no orbit, or only one that contradicts it. */
    record Refused(TableRow row, String reason) implements RowOutcome {}

    /**
     * A row with its orbit.
     *
     * @param orbit the match's, from the point at which it is best given
     * @param remarks what the user must know: another reading, or a contradiction that was allowed
     */
    record Found(TableRow row, Match match, Orbit orbit, List<String> remarks) implements RowOutcome {
        /** Enough for a guess start of 2,000 steps a period. */
        private static final int START_STEPS = 700_000;

        /**
         * The start of this orbit's family. It is the row's own numbers wherever they lead there: those do not depend on
         * the corrector's last bits, so the campaign stays the same one for every version that resumes it.
         */
        public GuessStart start() {
            Solver solver = new Solver(row.system().model());
            Estimate estimate = match.estimate();
            Optional<Double> period = estimate.hasPeriod()
                    ? Optional.of(estimate.period())
                    : NearReturn.times(solver, estimate.state()).stream().findFirst();
            return period.map(time -> new GuessStart(estimate.state(), time))
                    .filter(guess -> new OrbitSearch(solver, START_STEPS).leadsTo(guess, match))
                    .orElse(new GuessStart(orbit.state(), orbit.period()));
        }
    }
}
