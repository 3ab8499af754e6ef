package org.matrizant.dynamics.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.expression.Elementary;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.model.Dynamics;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.RotatingFrame;

/**
 * A conformal map x + iy = f(u + iv) with the time dt = |f′|² ds. It turns a planar system into another of the same
 * form, with A = |f′|², W = Ω = |f′|²(W − C/2) and zero energy (Deprit and Henrard 1966, §9). In a spatial model it
 * follows orbits in the plane, and has no variations across it.
 */
public final class ConformalChart extends Chart {
    private static final List<String> OWN = List.of("u", "v", "du", "dv");
    private static final ComplexExpression RATE =
            new ComplexExpression(Expression.symbol("du"), Expression.symbol("dv"));

    /**
     * What sets a map apart.
     *
     * @param slope f′
     * @param pace |f′|²
     * @param pulls |f′|² times the sum of m/r, with the poles cancelled
     * @param apses −conj(x + iy − body) · (ẋ + iẏ)² for each body, likewise
     */
    private record Form(
            ComplexExpression position,
            ComplexExpression slope,
            Expression pace,
            Expression pulls,
            List<ComplexExpression> apses) {}

    private final Expression pace;
    private final Expression omega;
    private final boolean thiele;

    private ConformalChart(Dynamics dynamics, Form form, Expression omega) {
        super(
                OWN,
                dynamics.equations().parameters(),
                List.of(
                        RATE.re(),
                        RATE.im(),
                        omega.derivative("u").plus(form.pace().times(RATE.im()).times(2)),
                        omega.derivative("v").minus(form.pace().times(RATE.re()).times(2)),
                        form.pace()),
                state(
                        dynamics,
                        form.position(),
                        RATE.times(form.slope()).times(form.pace().pow(-1))),
                form.apses().stream()
                        .map(apse -> state(
                                dynamics,
                                apse,
                                RATE.times(form.slope()).times(RATE.norm().pow(-1))))
                        .toList());
        this.pace = form.pace();
        this.omega = omega;
        this.thiele = form.apses().size() == 2;
    }

    /** Thiele's chart for the restricted problem, or Levi-Civita's for Hill's. */
    static ConformalChart of(Dynamics dynamics) {
        RotatingFrame frame = dynamics.frame().orElseThrow();
        List<RotatingFrame.Attractor> bodies = frame.attractors();
        Form form = bodies.size() == 2 ? thiele(bodies.get(0), bodies.get(1)) : leviCivita(bodies.get(0));
        Expression smooth = frame.smooth()
                .substitute(
                        Map.of("x", form.position().re(), "y", form.position().im(), "z", Expression.ZERO));
        return new ConformalChart(
                dynamics,
                form,
                form.pace().times(smooth.minus(JACOBI.times(0.5))).plus(form.pulls()));
    }

    /**
     * x + iy = (1/2 − μ) − cos(u + iv)/2 (Estes). With a = sin((u + iv)/2) and b the cosine it is −μ + a², or
     * 1 − μ − b², so that r₁ = |a|² and r₂ = |b|² keep their digits near the bodies.
     */
    private static Form thiele(RotatingFrame.Attractor primary, RotatingFrame.Attractor secondary) {
        Expression sin = Expression.symbol("u").times(0.5).apply(Elementary.SIN);
        Expression cos = Expression.symbol("u").times(0.5).apply(Elementary.COS);
        Expression sinh = Expression.symbol("v").times(0.5).apply(Elementary.SINH);
        Expression cosh = Expression.symbol("v").times(0.5).apply(Elementary.COSH);
        ComplexExpression a = new ComplexExpression(sin.times(cosh), cos.times(sinh));
        ComplexExpression b =
                new ComplexExpression(cos.times(cosh), sin.times(sinh).negate());
        Expression r1 = sin.pow(2).plus(sinh.pow(2));
        Expression r2 = cos.pow(2).plus(sinh.pow(2));
        return new Form(
                new ComplexExpression(
                        secondary.x().minus(b.squared().re()), b.squared().im().negate()),
                a.times(b),
                r1.times(r2),
                primary.mass().times(r2).plus(secondary.mass().times(r1)),
                List.of(
                        RATE.times(b).squared().times(r2.pow(-2).negate()),
                        RATE.times(a).squared().times(r1.pow(-2))));
    }

    /** x + iy = (u + iv)², about a body at the origin. */
    private static Form leviCivita(RotatingFrame.Attractor body) {
        ComplexExpression w = new ComplexExpression(Expression.symbol("u"), Expression.symbol("v"));
        return new Form(
                w.squared(),
                w.times(Expression.of(2)),
                w.norm().times(4),
                body.mass().times(4),
                List.of(RATE.squared().times(Expression.of(-0.25))));
    }

    private static List<Expression> state(Dynamics dynamics, ComplexExpression position, ComplexExpression velocity) {
        return dynamics.equations().dimension() == 4
                ? List.of(position.re(), position.im(), velocity.re(), velocity.im())
                : List.of(position.re(), position.im(), Expression.ZERO, velocity.re(), velocity.im(), Expression.ZERO);
    }

    /** dt/ds, which is also the A of the new system, in u and v. */
    public Expression pace() {
        return pace;
    }

    /** The W of the new system, in u, v, C and the parameters. */
    public Expression omega() {
        return omega;
    }

    /** The value nearest to {@code u} at which the line u = constant lies on the x-axis. */
    public double axisNear(double u) {
        return thiele ? Math.PI * Math.rint(u / Math.PI) : 0;
    }

    /** The chart covers the plane twice. This is the image of (u, v, u′, v′) that lies nearest to {@code other}. */
    public State imageNear(State point, State other) {
        return Stream.of(point, point.times(-1))
                .map(image -> image.with(0, image.get(0) + 2 * axisNear((other.get(0) - image.get(0)) / 2)))
                .min(Comparator.comparingDouble(image -> image.minus(other).norm()))
                .orElseThrow();
    }

    @Override
    State coordinates(Model model, State state) {
        int half = model.dimension() / 2;
        Complex position = new Complex(state.get(0), state.get(1));
        Complex w = position.sqrt();
        Complex slope = w.multiply(2);
        if (thiele) {
            Complex fromPrimary =
                    position.subtract(model.bodies().get(0).position().get(0));
            // In the order of the Cartesian kernel, which never rounds 1 − μ.
            Complex toSecondary = position.subtract(1)
                    .subtract(model.bodies().get(0).position().get(0))
                    .negate();
            w = fromPrimary.norm() < toSecondary.norm()
                    ? arcsine(fromPrimary.sqrt()).multiply(2)
                    : arcsine(toSecondary.sqrt()).multiply(-2).add(Math.PI);
            slope = w.sin().multiply(0.5);
        }
        Complex rate = new Complex(state.get(half), state.get(half + 1)).multiply(slope.conjugate());
        return State.of(w.getReal(), w.getImaginary(), rate.getReal(), rate.getImaginary());
    }

    /** A Newton step restores the digits that the logarithm loses on a small argument. */
    private static Complex arcsine(Complex sine) {
        Complex angle = sine.asin();
        return angle.subtract(angle.sin().subtract(sine).divide(angle.cos()));
    }

    @Override
    public int[] covered(Model model) {
        int half = model.dimension() / 2;
        return new int[] {0, 1, half, half + 1};
    }
}
