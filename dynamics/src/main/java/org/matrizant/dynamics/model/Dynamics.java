package org.matrizant.dynamics.model;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.taylor.Equations;
import org.matrizant.dynamics.taylor.Formulas;

/** A system's equations, first integral and symmetries, compiled, with the parameters still free. */
public final class Dynamics {
    private final Equations equations;
    private final @Nullable Expression integral;
    private final Symmetry symmetry;
    private final @Nullable RotatingFrame frame;

    final Formulas rates;
    final Formulas jacobian;

    /** The integral, then its derivatives by the variables and by the parameters. */
    final Formulas integralAndGradient;

    /** Each attractor's place and mass. */
    private final Formulas attractors;

    /** The variables whose rates vanish with them. */
    final BitSet proportional = new BitSet();

    /** The last that was measured. */
    volatile @Nullable LinearRange linearRange;

    private final Map<String, Formulas> ratesByParameter = new ConcurrentHashMap<>();

    /**
     * Compiles a system.
     *
     * @param frame the form of the equations, when they are those of a rotating frame
     */
    public Dynamics(
            Equations equations, @Nullable Expression integral, Symmetry symmetry, @Nullable RotatingFrame frame) {
        this.equations = equations;
        this.integral = integral;
        this.symmetry = symmetry;
        this.frame = frame;
        rates = compile(equations.rates().stream());
        jacobian = compile(equations.rates().stream()
                .flatMap(rate -> equations.variables().stream().map(rate::derivative)));
        for (int i = 0; frame == null && i < equations.dimension(); i++) {
            Map<String, Expression> none = Map.of(equations.variables().get(i), Expression.ZERO);
            proportional.set(i, equations.rates().get(i).substitute(none).equals(Expression.ZERO));
        }
        Expression conserved = integral == null ? Expression.ZERO : integral;
        integralAndGradient = compile(Stream.concat(
                Stream.of(conserved),
                Stream.concat(equations.variables().stream(), equations.parameters().stream())
                        .map(conserved::derivative)));
        attractors = compile(attractors().stream().flatMap(body -> Stream.of(body.x(), body.mass())));
    }

    private Formulas compile(Stream<Expression> expressions) {
        return new Formulas(expressions.toList(), equations.variables(), equations.parameters());
    }

    /** The derivatives of the rates by a parameter, compiled when they are first needed. */
    Formulas ratesBy(String parameter) {
        return ratesByParameter.computeIfAbsent(
                parameter, name -> compile(equations.rates().stream().map(rate -> rate.derivative(name))));
    }

    public Equations equations() {
        return equations;
    }

    public Optional<Expression> integral() {
        return Optional.ofNullable(integral);
    }

    public Symmetry symmetry() {
        return symmetry;
    }

    public Optional<RotatingFrame> frame() {
        return Optional.ofNullable(frame);
    }

    private List<RotatingFrame.Attractor> attractors() {
        return frame == null ? List.of() : frame.attractors();
    }

    List<Body> bodies(List<Double> parameters, List<Double> radii) {
        State values = attractors.at(State.zero(equations.dimension()), parameters);
        return IntStream.range(0, attractors().size())
                .mapToObj(i -> new Body(
                        attractors().get(i).name(),
                        State.zero(equations.dimension() / 2).with(0, values.get(2 * i)),
                        values.get(2 * i + 1),
                        i < radii.size() ? radii.get(i) : Double.NaN))
                .toList();
    }
}
