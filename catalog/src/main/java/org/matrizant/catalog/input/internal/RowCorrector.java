package org.matrizant.catalog.input.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.Refinement;
import org.matrizant.continuation.start.StartException;
import org.matrizant.continuation.start.internal.Estimate;
import org.matrizant.continuation.start.internal.Match;
import org.matrizant.continuation.start.internal.OrbitSearch;
import org.matrizant.continuation.start.internal.Trial;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;

/**
 * Finds the orbit that one row means, or refuses the row.
 *
 * <p>An orbit that has the row's digits is taken at once. Otherwise the row is rough, or wrong, or misread, and the
 * usual misreadings are tried before a rough orbit is believed: some orbit lies roughly near almost any numbers.
 */
final class RowCorrector {
    /** In Taylor steps: for the row as it is read, for all its misreadings, and for reaching a held value. */
    private static final int OWN_STEPS = 120_000;

    private static final int OTHER_STEPS = 60_000;
    private static final int HOLD_STEPS = 120_000;

    /** For the readings that fit only roughly, and how roughly they may. */
    private static final int HINT_STEPS = 20_000;

    private static final double ROUGH = 0.08;

    /** A reading whose orbit lacks the row's digits is named only if its chance, tenfold for each change, is below this. */
    private static final double WORTH_NAMING = 1e-3;

    /** Nor, with no period, is one that has the digits by a greater chance than this: some always does. */
    private static final double MERE_CHANCE = 0.1;

    /** A second reading that fits puts the best in doubt, unless its chance is greater by this factor. */
    private static final double RIVAL = 1e4;

    /**
     * Another reading is taken unasked when arbitrary numbers would fit as well with less than this chance. With no
     * period there are far more orbits to fit.
     */
    private static final double CONVINCING = 1e-6;

    private static final double CONVINCING_WITH_NO_PERIOD = 1e-8;

    /** A reading is not tried that has the orbit circle a body more often than this, or misses C by this much of v². */
    private static final double MOST_REVOLUTIONS = 150;

    private static final double OTHER_JACOBI = 0.02;

    /** The most readings that are integrated. */
    private static final int MOST_TRIALS = 250;

    /** A reading with its orbit. */
    record Candidate(Reading reading, Match match) {}

    /**
     * The outcome, with what it says of the other rows.
     *
     * @param proven the reading in which the orbit has the row's digits, if there is one
     */
    record Result(RowOutcome outcome, @Nullable Reading proven) {}

    private final TableRow row;
    private final TableOptions options;
    private final @Nullable Hold hold;
    private final Solver solver;
    private final Misreadings misreadings;

    RowCorrector(TableRow row, TableOptions options, @Nullable Hold hold) {
        this.row = row;
        this.options = options;
        this.hold = hold;
        this.solver = new Solver(row.system().model());
        this.misreadings = new Misreadings(row, options);
    }

    /** Corrects the row, beginning with the reading that its table is thought to have. */
    Result correct(Reading expected) {
        Match own = null;
        String fault;
        try {
            own = find(expected);
            List<String> contradictions = contradictions(own);
            if (options.allowMismatch() || (contradictions.isEmpty() && own.isUnmistakable())) {
                return options.allowMismatch() ? found(new Candidate(expected, own)) : unlessOffItsPlane(expected, own);
            }
            fault = contradictions.isEmpty()
                    ? ""
                    : "the nearest orbit contradicts the row: " + String.join(", and ", contradictions);
        } catch (BadInput | StartException e) {
            fault = String.valueOf(e.getMessage());
        }
        Match rough = fault.isEmpty() ? own : null;
        Map<Estimate, Reading> readings = readings(expected);
        List<Trial> trials = trials(readings.keySet());
        List<Candidate> others = fitting(trials, readings).stream()
                .filter(other -> rough != null
                        ? other.match().castsDoubtOn(rough)
                        : other.match().estimate().hasPeriod() || chance(other) < MERE_CHANCE)
                .toList();
        if (others.isEmpty()) {
            return rough != null ? found(new Candidate(expected, rough)) : refused(fault + hint(trials, readings), own);
        }
        Candidate best = others.get(0);
        Optional<Candidate> rival = others.stream()
                .filter(other ->
                        other.match().isWithinDigits() && !other.match().adjoins(best.match()))
                .filter(other -> !other.reading().equals(best.reading()))
                .filter(other -> other.match().chance() < RIVAL * best.match().chance())
                .findFirst();
        if (rival.isEmpty()
                && (rough == null || best.match().isBetterThan(rough))
                && isConvincing(best)
                && misreadings.isOpen(best.reading())) {
            return found(best);
        }
        return refused(
                (rough == null ? fault : "as it is read it is only roughly an orbit")
                        + (best.match().isWithinDigits() ? "; it fits if " : "; it nearly fits if ")
                        + misreadings.describe(best.reading())
                        + rival.map(other -> ", and also if " + misreadings.describe(other.reading()))
                                .orElse(""),
                own);
    }

    /** A column that is ignored may hold the height of a small halo, whose other digits are those of a planar orbit. */
    private Result unlessOffItsPlane(Reading expected, Match own) {
        OrbitSearch search = new OrbitSearch(solver, OTHER_STEPS);
        for (Reading stray :
                own.mayLeaveItsPlane() ? misreadings.strays(expected).toList() : List.<Reading>of()) {
            if (trials(estimates(stray)).stream()
                    .flatMap(trial -> search.probe(trial).stream())
                    .anyMatch(other -> other.isWithinDigits()
                            && !other.orbit()
                                    .closure()
                                    .plane()
                                    .equals(own.orbit().closure().plane()))) {
                return refused(
                        "it is a planar orbit as it is read, but it also fits if " + misreadings.describe(stray), own);
            }
        }
        return found(new Candidate(expected, own));
    }

    private Result refused(String reason, @Nullable Match nearest) {
        String way = nearest == null
                ? ""
                : "; " + options.spelling().of("allow-mismatch", "") + " takes the nearest orbit as it is";
        return new Result(new RowOutcome.Refused(row, reason + way), null);
    }

    /** Where the speed has no sign, the sign that fits. */
    private Match find(Reading reading) {
        List<Estimate> estimates = reading.estimates(row);
        List<Match> matches = new ArrayList<>();
        List<StartException> failures = new ArrayList<>();
        for (Estimate estimate : estimates) {
            try {
                matches.add(new OrbitSearch(solver, OWN_STEPS / estimates.size()).find(estimate));
            } catch (StartException e) {
                failures.add(e);
            }
        }
        if (matches.isEmpty()) {
            throw failures.get(0);
        }
        // One that has the digits is a rival even if it may have them by chance.
        List<Match> sound = matches.stream()
                .filter(match -> match.contradictions().isEmpty()
                        || (!match.estimate().hasPeriod() && match.isWithinDigits() && match.loops() == 1))
                .toList();
        // With no Coriolis force the two are one path, run both ways.
        if (sound.size() < 2
                || Math.abs(sound.get(1).orbit().period() / sound.get(0).orbit().period() - 1) < 1e-9) {
            return (sound.isEmpty() ? matches : sound).get(0);
        }
        for (int i = 0; i < 2; i++) {
            if (sound.get(i).isBetterThan(sound.get(1 - i)) && !sound.get(1 - i).isWithinDigits()) {
                return sound.get(i);
            }
        }
        throw StartException.failed(String.format(
                Locale.ROOT,
                "the Jacobi constant gives no sign to the speed, and both fit, with the periods %.7g and %.7g; give the velocity or the period",
                sound.get(0).orbit().period(),
                sound.get(1).orbit().period()));
    }

    /** An orbit that keeps one of the row's numbers is judged as it will be given. */
    private List<String> contradictions(Match match) {
        List<String> own = match.contradictions();
        if (own.isEmpty() || hold == null || hold.amount() != null) {
            return own;
        }
        try {
            return held(match).contradictions().isEmpty() ? List.of() : own;
        } catch (StartException e) {
            return own;
        }
    }

    private Match held(Match match) {
        OrbitSearch search = new OrbitSearch(solver, HOLD_STEPS);
        if (hold != null) {
            return hold.apply(search, solver, match, row.system());
        }
        try {
            // A Jacobi constant that stands for the speed is the family's parameter, and was chosen, not rounded.
            Match exact =
                    match.estimate().speedFromJacobi() ? Hold.JACOBI.apply(search, solver, match, row.system()) : match;
            return exact.adjoins(match) && (exact.isWithinDigits() || !match.isWithinDigits()) ? exact : match;
        } catch (StartException e) {
            return match; // at a fold the rounded constant may lie just beyond the family
        }
    }

    private Result found(Candidate candidate) {
        Match match = candidate.match();
        Match held;
        try {
            held = held(match);
        } catch (StartException e) {
            return refused(String.valueOf(e.getMessage()), null);
        }
        List<String> contradictions = (hold != null && hold.amount() == null ? held : match).contradictions();
        String against = "contradicts the row: " + String.join(", and ", contradictions);
        if (!contradictions.isEmpty() && !options.allowMismatch()) {
            return refused("the orbit that keeps what is held " + against, held);
        }
        List<String> remarks = new ArrayList<>();
        if (match.estimate().speedFromJacobi()) {
            boolean first =
                    match.estimate().equals(estimates(candidate.reading()).get(0));
            remarks.add("the speed follows from the Jacobi constant, and is " + (first ? "positive" : "negative"));
        }
        if (!candidate.reading().equals(row.reading())) {
            remarks.add("it is read so that " + misreadings.describe(candidate.reading()));
        }
        if (!contradictions.isEmpty()) {
            remarks.add("the orbit " + against);
        } else if (match.turns() > 1) {
            remarks.add("the row's period runs " + match.turns() + " times round the orbit");
        }
        return new Result(
                new RowOutcome.Found(
                        row, held, Refinement.of(solver, held.member()).orbit(), remarks),
                match.isWithinDigits() ? candidate.reading() : null);
    }

    /** What the row says in each other reading. Of readings that say the same, the simplest is kept. */
    private Map<Estimate, Reading> readings(Reading expected) {
        Map<Estimate, Reading> readings = new LinkedHashMap<>();
        misreadings.all().forEach(reading -> estimates(reading).forEach(one -> readings.putIfAbsent(one, reading)));
        estimates(expected).forEach(readings::remove);
        return readings;
    }

    /** Those that come nearest to closing for their cost first, so that a few long ones cannot use up the steps. */
    private List<Trial> trials(Collection<Estimate> estimates) {
        return estimates.stream()
                .filter(this::isPlausible)
                .limit(MOST_TRIALS)
                .flatMap(estimate -> Trial.of(solver, estimate).stream())
                .sorted(Comparator.comparingDouble(trial -> trial.miss() * trial.steps()))
                .toList();
    }

    /** A row may be misread and rough too. That proves nothing, but a single change that makes it sound is worth a word. */
    private String hint(List<Trial> trials, Map<Estimate, Reading> readings) {
        OrbitSearch search = new OrbitSearch(solver, HINT_STEPS);
        for (Trial trial : trials) {
            Reading reading = requireNonNull(readings.get(trial.estimate()));
            if (trial.estimate().hasPeriod()
                    && misreadings.changes(reading) == 1
                    && search.roughly(trial)
                            .filter(match -> match.misfit() < ROUGH
                                    && match.contradictions().isEmpty())
                            .isPresent()) {
                return "; it is roughly an orbit if " + misreadings.describe(reading);
            }
        }
        return "";
    }

    /** The other readings that have an orbit, the most credible first. Each change must earn its place tenfold. */
    private List<Candidate> fitting(List<Trial> trials, Map<Estimate, Reading> readings) {
        OrbitSearch search = new OrbitSearch(solver, OTHER_STEPS);
        List<Match> matches = trials.stream()
                .flatMap(trial -> search.probe(trial).stream())
                .filter(match -> match.turns() == 1 && match.contradictions().isEmpty())
                .toList();
        return matches.stream()
                .filter(match -> matches.stream().noneMatch(other -> other.precedes(match)))
                .map(match -> new Candidate(requireNonNull(readings.get(match.estimate())), match))
                .filter(other -> other.match().isWithinDigits() || chance(other) < WORTH_NAMING)
                .sorted(Comparator.<Candidate, Boolean>comparing(
                                other -> !other.match().isWithinDigits())
                        .thenComparingDouble(this::chance))
                .toList();
    }

    private double chance(Candidate candidate) {
        return candidate.match().chance() * StrictMath.pow(10, misreadings.changes(candidate.reading()));
    }

    private List<Estimate> estimates(Reading reading) {
        try {
            return reading.estimates(row);
        } catch (BadInput e) {
            return List.of();
        }
    }

    /** What can be told without integrating. */
    private boolean isPlausible(Estimate estimate) {
        Model model = solver.model();
        State state = estimate.state();
        if (estimate.hasJacobi()) {
            State slack = estimate.stateError().times(4).plus(OTHER_JACOBI, Metric.units(model, state));
            double allowed = 2 * estimate.jacobiError()
                    + model.jacobiGradient(state).each(slack).norm();
            if (Math.abs(model.jacobi(state) - estimate.jacobi()) > allowed) {
                return false;
            }
        }
        // Nothing returns sooner than it would fall onto a body, or than the frame turns by a radian.
        double least = model.bodies().stream()
                .mapToDouble(body -> body.distance(state) * Math.sqrt(body.distance(state) / Math.abs(body.mass())))
                .reduce(model.bodies().isEmpty() ? 0 : 1, Math::min);
        return !(estimate.period() < least)
                && model.bodies().stream().noneMatch(body -> revolutions(body, estimate) > MOST_REVOLUTIONS);
    }

    /** Of the two-body ellipse, by vis viva and Kepler's third law; NaN for a state that is not bound to the body. */
    private static double revolutions(Body body, Estimate estimate) {
        State state = estimate.state();
        int half = state.dimension() / 2;
        double square = State.of(half, i -> state.get(half + i)).dot(State.of(half, i -> state.get(half + i)));
        double axis = 1 / (2 / body.distance(state) - square / body.mass());
        return (estimate.hasPeriod() ? estimate.period() : 1)
                * Math.sqrt(body.mass() / (axis * axis * axis))
                / (2 * Math.PI);
    }

    /** There are about three times as many readings for each further change. */
    private boolean isConvincing(Candidate candidate) {
        Match match = candidate.match();
        return match.isWithinDigits()
                && match.isDetermined()
                && match.chance() * StrictMath.pow(3, misreadings.changes(candidate.reading()) - 1)
                        < (match.estimate().hasPeriod() ? CONVINCING : CONVINCING_WITH_NO_PERIOD);
    }
}
