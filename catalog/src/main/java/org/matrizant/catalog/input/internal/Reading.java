package org.matrizant.catalog.input.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.continuation.start.internal.Estimate;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.SystemDefinition;

/** One way to read a table: what its columns mean, and in which convention they are. */
record Reading(Header header, Convention convention) {
    /**
     * What a row says: one estimate, or two where the Jacobi constant gives the speed but not its sign.
     *
     * @throws BadInput when the row is no state in this reading
     */
    List<Estimate> estimates(TableRow row) {
        SystemDefinition system = row.system();
        Model model = system.model();
        List<String> variables = system.variables();
        boolean speedless = header.names().mechanical() && !header.givesAVelocity();
        List<Double> alike = Stream.concat(variables.stream(), speedless ? Stream.of(Heading.JACOBI) : Stream.empty())
                .map(name -> written(row, name))
                .filter(value -> !value.isNaN())
                .toList();
        State state = State.of(variables.size(), i -> {
            double value = written(row, variables.get(i));
            return Double.isNaN(value) ? 0 : value / scale(variables.get(i), system);
        });
        State error = State.of(variables.size(), i -> {
            double value = written(row, variables.get(i));
            return Double.isNaN(value) ? 0 : Decimal.error(value, alike) / scale(variables.get(i), system);
        });
        if (header.names().mechanical()) {
            double coriolis = coriolis(system, state);
            error = withErrorOfMomenta(error, coriolis);
            state = inOurFrame(system, state, coriolis);
        }
        if (!model.flow(state).isFinite()) {
            throw new BadInput("this state lies in a singularity");
        }
        double turns = switch (form(Heading.PERIOD)) {
            case HALF -> 2;
            case QUARTER -> 4;
            default -> 1;
        };
        double period = turns * written(row, Heading.PERIOD);
        double constant = written(row, Heading.JACOBI);
        double stability = written(row, Heading.STABILITY);
        Estimate estimate = new Estimate(
                state,
                error,
                period / scale(Heading.PERIOD, system),
                Math.max(Decimal.error(period), turns * Decimal.error(period / turns)) / scale(Heading.PERIOD, system),
                model.hasIntegral() ? jacobi(constant, system) : Double.NaN,
                Math.abs(perJacobi(system))
                        * (speedless && !Double.isNaN(constant)
                                ? Decimal.errorOfChosen(constant, alike)
                                : Decimal.error(constant)),
                // A column of 0 and 1 only says whether an orbit is stable.
                stability == 0 ? Double.NaN : stability,
                false);
        return speedless ? withSpeed(estimate, model) : List.of(estimate);
    }

    private double written(TableRow row, String meaning) {
        return header.get(meaning).map(row::value).orElse(Double.NaN);
    }

    private Heading.Form form(String meaning) {
        return header.get(meaning).map(Heading::form).orElse(Heading.Form.PLAIN);
    }

    /** Refuses a unit that cannot be converted. */
    void check(SystemDefinition system) {
        convention.check(system);
        header.quantities().forEach(heading -> scale(heading.meaning(), system));
    }

    private double scale(String meaning, SystemDefinition system) {
        return header.get(meaning)
                .map(heading -> heading.scale(convention.scale(system), header.names(), convention.physical()))
                .orElse(1.0);
    }

    /** C = −2H in a rotating frame. The integral of a system that is typed in is what its author calls the energy. */
    private double perJacobi(SystemDefinition system) {
        boolean energy =
                form(Heading.JACOBI) == Heading.Form.ENERGY || form(Heading.JACOBI) == Heading.Form.SHIFTED_ENERGY;
        return (energy && header.names().mechanical() ? -2 : 1) / scale(Heading.JACOBI, system);
    }

    private double jacobi(double written, SystemDefinition system) {
        boolean shifted =
                form(Heading.JACOBI) == Heading.Form.SHIFTED || form(Heading.JACOBI) == Heading.Form.SHIFTED_ENERGY;
        double mu = shifted && system instanceof SystemDefinition.Restricted restricted ? restricted.mu() : 0;
        return written * perJacobi(system) - mu * (1 - mu);
    }

    private boolean isMomentum(String velocity) {
        return header.has(velocity)
                && (convention.frame().rates() != Frame.Rates.VELOCITIES || form(velocity) == Heading.Form.MOMENTUM);
    }

    /** A in ẍ = 2Aẏ + Wx. */
    private static double coriolis(SystemDefinition system, State state) {
        int half = state.dimension() / 2;
        return system instanceof SystemDefinition.Planar
                ? system.model().jacobian(state).getEntry(half, half + 1) / 2
                : 1;
    }

    private State withErrorOfMomenta(State error, double coriolis) {
        int half = error.dimension() / 2;
        return error.with(half, error.get(half) + (isMomentum("vx") ? Math.abs(coriolis) * error.get(1) : 0))
                .with(half + 1, error.get(half + 1) + (isMomentum("vy") ? Math.abs(coriolis) * error.get(0) : 0));
    }

    private State inOurFrame(SystemDefinition system, State given, double coriolis) {
        int half = given.dimension() / 2;
        State state = convention.frame().turned()
                ? Reflection.of(0, 1, half, half + 1).apply(given)
                : given;
        double origin = system instanceof SystemDefinition.Restricted restricted
                ? convention.origin().x(restricted.mu())
                : 0;
        double arm = state.get(0) + (convention.frame().rates() == Frame.Rates.BARYCENTRIC_MOMENTA ? origin : 0);
        state = isMomentum("vx") ? state.with(half, state.get(half) + coriolis * state.get(1)) : state;
        state = isMomentum("vy") ? state.with(half + 1, state.get(half + 1) - coriolis * arm) : state;
        return origin == 0 ? state : state.with(0, state.get(0) + origin);
    }

    /** At right angles to the axis that the state lies on, with v² = 2W − C. The table's own positive sense comes first. */
    private List<Estimate> withSpeed(Estimate rest, Model model) {
        State state = rest.state();
        if (!rest.hasJacobi() || (state.get(0) != 0 && state.get(1) != 0)) {
            throw new BadInput(
                    "with no velocity, a row needs its Jacobi constant and a position on the x- or the y-axis");
        }
        double square = model.jacobi(state) - rest.jacobi();
        if (!(square > 0)) {
            throw new BadInput(String.format(
                    Locale.ROOT,
                    "the Jacobi constant at this position is at most %.7g, not %.7g",
                    model.jacobi(state),
                    rest.jacobi()));
        }
        double speed = Math.sqrt(square);
        double spread = rest.jacobiError()
                + model.jacobiGradient(state).each(rest.stateError()).norm();
        int along = state.dimension() / 2 + (state.get(1) == 0 ? 1 : 0);
        double sense = convention.frame().turned() ? -1 : 1;
        return DoubleStream.of(sense, -sense)
                .mapToObj(sign -> new Estimate(
                        state.with(along, sign * speed),
                        rest.stateError().with(along, Math.sqrt(square + spread) - speed),
                        rest.period(),
                        rest.periodError(),
                        rest.jacobi(),
                        rest.jacobiError(),
                        rest.stability(),
                        true))
                .toList();
    }
}
