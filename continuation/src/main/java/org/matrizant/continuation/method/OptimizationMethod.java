package org.matrizant.continuation.method;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.MultivariateJacobianFunction;
import org.hipparchus.util.Pair;
import org.matrizant.continuation.internal.tolerance.CorrectorTolerances;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Linearization;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Metric;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Problem;
import org.matrizant.continuation.shooting.Setback;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;

/**
 * The optimisation technique of Vrahatis, Ragos and Androulakis, which holds no unknown. The predictor minimises
 * g₁² + g₂² + g₃² + g₄² + (δx² + δz² + δẏ² − ε²)², where g₁ to g₃ are the linearised y = ẋ = ż = 0 after a period and
 * g₄ is z(T) = z(0). The corrector minimises h₁² + h₂² + h₃², the same conditions with what they are missed by.
 */
record OptimizationMethod(Solver solver) implements Predictor {
    /** Its conditions are those of a symmetric orbit, in one leg from the plane of symmetry. */
    static boolean appliesTo(Problem problem, Station station) {
        return station.closure() instanceof Closure.Reversible
                && station.closure().lead() == 0
                && station.layout().cuts().isEmpty()
                && !problem.parameter().isUnknown();
    }

    @Override
    public Guess predict(List<Station> behind, Member current, double step) {
        Station station = current.station();
        Metric metric = solver.problem().metric(current.station());
        Point tangent = metric.unit(current.tangent());
        Point secant = behind.isEmpty()
                ? tangent
                : metric.unit(current.point().minus(behind.get(0).point()));
        int[] free = station.closure().pinned().kept(metric.state().dimension());
        RealMatrix conditions = conditions(current, metric, free);
        double[] start = new double[free.length + 1];
        Arrays.setAll(
                start,
                c -> c < free.length ? metric.scaled(secant.state()).get(free[c]) : secant.period() / metric.period());
        double epsilon = metric.scaled(tangent.state()).norm();
        // The unknowns are in units of the step.
        double[] best = minimum(start, conditions.getRowDimension() + 1, delta -> {
            RealVector inState = delta.copy();
            inState.setEntry(free.length, 0);
            RealMatrix jacobian = new Array2DRowRealMatrix(conditions.getRowDimension() + 1, start.length);
            jacobian.setSubMatrix(conditions.getData(), 0, 0);
            jacobian.setRowVector(conditions.getRowDimension(), inState.mapMultiply(2));
            return new Pair<>(
                    conditions.operate(delta).append(inState.dotProduct(inState) - epsilon * epsilon), jacobian);
        });
        State state = State.zero(metric.state().dimension());
        for (int c = 0; c < free.length; c++) {
            state = state.with(free[c], best[c] * metric.state().get(free[c]));
        }
        Point delta = new Point(state, best[free.length] * metric.period());
        return station.neighbour(current.point().plus(step, delta), delta);
    }

    /** g₁ to g₄. In other systems than the paper's, g₄ is the return of the last free position. */
    private RealMatrix conditions(Member current, Metric metric, int[] free) {
        Orbit orbit = current.orbit();
        int n = orbit.state().dimension();
        Reflection pinned = orbit.closure().pinned();
        State flow = metric.scaled(solver.model().flow(orbit.state()));
        int position = Arrays.stream(free).filter(i -> 2 * i < n).max().orElse(free[0]);
        return new Array2DRowRealMatrix(Arrays.stream(orbit.closure().plane().kept(n))
                .filter(i -> pinned.flips(i) || i == position)
                .mapToObj(i -> State.of(
                        free.length + 1,
                        c -> c == free.length
                                ? flow.get(i) * metric.period()
                                : (orbit.monodromy().get(i, free[c]) - (i == free[c] ? 1 : 0))
                                        * metric.state().get(free[c])
                                        / metric.state().get(i)))
                .map(row -> row.times(1 / Math.max(1, row.norm())).toArray())
                .toArray(double[][]::new));
    }

    static Point correction(Linearization linear) {
        RealMatrix matrix = linear.matrix();
        int rows = matrix.getRowDimension();
        int n = matrix.getColumnDimension();
        RealMatrix jacobian = new Array2DRowRealMatrix(rows + n, n);
        jacobian.setSubMatrix(matrix.getData(), 0, 0);
        jacobian.setSubMatrix(
                MatrixUtils.createRealIdentityMatrix(n)
                        .scalarMultiply(CorrectorTolerances.REGULARIZATION_WEIGHT)
                        .getData(),
                rows,
                0);
        RealVector wanted = linear.defect().mapDivide(linear.residual()).append(new ArrayRealVector(n));
        return linear.point(minimum(
                        new double[n],
                        rows + n,
                        delta -> new Pair<>(jacobian.operate(delta).subtract(wanted), jacobian)))
                .times(linear.residual());
    }

    /** Where a sum of squares is least, by Hipparchus' Levenberg–Marquardt optimiser. */
    private static double[] minimum(double[] start, int terms, MultivariateJacobianFunction function) {
        try {
            return new LevenbergMarquardtOptimizer()
                    .optimize(new LeastSquaresBuilder()
                            .start(start)
                            .model(function)
                            .target(new double[terms])
                            .maxEvaluations(1000)
                            .maxIterations(1000)
                            .build())
                    .getPoint()
                    .toArray();
        } catch (MathRuntimeException e) {
            throw new Setback(Correction.Cause.NO_CONVERGENCE);
        }
    }
}
