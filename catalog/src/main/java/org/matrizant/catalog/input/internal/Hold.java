package org.matrizant.catalog.input.internal;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.shooting.ExactMember;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.StartException;
import org.matrizant.continuation.start.internal.Estimate;
import org.matrizant.continuation.start.internal.Match;
import org.matrizant.continuation.start.internal.OrbitSearch;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * What an orbit is to keep: {@code jacobi}, {@code period} or a variable.
 *
 * @param amount null for the row's own
 */
public record Hold(String quantity, @Nullable Amount amount) {
    static final Hold JACOBI = new Hold(Heading.JACOBI, null);

    /** Reads {@code Q} or {@code Q=V}. */
    public static Hold parse(String text) {
        String[] parts = text.split("=", 2);
        return new Hold(parts[0].strip(), parts.length > 1 ? Amount.parse(parts[1]) : null);
    }

    /** Refuses what a system does not have. */
    public void check(SystemDefinition system) {
        List<String> known = Stream.concat(Stream.of(Heading.JACOBI, Heading.PERIOD), system.variables().stream())
                .toList();
        if (!known.contains(quantity)) {
            throw new BadInput(Names.unknown("quantity to hold", quantity, known));
        }
        value(system);
        if (!system.model().hasIntegral()) {
            throw new BadInput("with no integral an orbit is isolated, and nothing can be held");
        }
    }

    /** In normalised units; NaN for the row's own. */
    private double value(SystemDefinition system) {
        Dimension dimension = quantity.equals(Heading.JACOBI)
                ? Dimension.ENERGY
                : quantity.equals(Heading.PERIOD) ? Dimension.TIME : Dimension.ofVariable(quantity);
        return amount == null ? Double.NaN : amount.normalised(dimension, system);
    }

    /**
     * The member of a match's family that keeps it.
     *
     * @throws StartException when there is none
     */
    Match apply(OrbitSearch search, Solver solver, Match match, SystemDefinition system) {
        Estimate estimate = match.estimate();
        double value = value(system);
        int place = system.variables().indexOf(quantity);
        double jacobi =
                estimate.hasJacobi() ? estimate.jacobi() : solver.model().jacobi(estimate.state());
        boolean period = quantity.equals(Heading.PERIOD);
        double own = place >= 0 ? estimate.state().get(place) : period ? estimate.period() / match.turns() : jacobi;
        if (Double.isNaN(value) && Double.isNaN(own)) {
            throw StartException.failed("it gives no " + quantity + " to hold");
        }
        if (place >= 0 && !match.nearest().equals(match.orbit().state())) {
            throw StartException.failed(
                    "its orbit cannot be corrected at this point, so " + quantity + " cannot be held");
        }
        ExactMember.Measure measure = place >= 0
                ? ExactMember.Measure.component(place)
                : ExactMember.Measure.of(solver.problem(), period ? Quantity.PERIOD : Quantity.JACOBI);
        return search.holding(match, measure, Double.isNaN(value) ? own : value)
                .orElseThrow(() -> StartException.failed("its family does not reach the value that is to be held"));
    }
}
