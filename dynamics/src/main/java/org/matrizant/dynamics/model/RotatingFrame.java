package org.matrizant.dynamics.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.taylor.Equations;

/** Systems of the form ẍ = 2Aẏ + Wx, ÿ = −2Aẋ + Wy, z̈ = Wz, which conserve C = 2W − v². */
final class RotatingFrame {
    private RotatingFrame() {}

    static Dynamics dynamics(
            List<String> positions,
            List<String> parameters,
            Expression coriolis,
            Expression potential,
            List<Reflection> reversors,
            List<Reflection> mirrors) {
        List<String> velocities =
                positions.stream().map(position -> "v" + position).toList();
        List<Expression> rates =
                new ArrayList<>(velocities.stream().map(Expression::symbol).toList());
        Expression jacobi = potential.times(2);
        for (int i = 0; i < positions.size(); i++) {
            Expression force = potential.derivative(positions.get(i));
            rates.add(i < 2 ? force.plus(coriolis.times(rates.get(1 - i)).times(i == 0 ? 2 : -2)) : force);
            jacobi = jacobi.minus(rates.get(i).pow(2));
        }
        List<String> variables =
                Stream.concat(positions.stream(), velocities.stream()).toList();
        return new Dynamics(new Equations(variables, parameters, rates), jacobi, reversors, mirrors);
    }
}
