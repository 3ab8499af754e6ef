package org.matrizant.dynamics.chart;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.taylor.Equations;
import org.matrizant.dynamics.taylor.Formulas;

/** A change of coordinates with its derivatives, compiled. Safe to share between threads. */
public final class Mapping {
    private final Formulas values;
    private final Formulas derivatives;
    private final int rows;
    private final int columns;

    Mapping(List<Expression> image, Equations from) {
        List<String> by = Stream.concat(from.variables().stream(), from.parameters().stream())
                .toList();
        rows = image.size();
        columns = by.size();
        values = new Formulas(image, from.variables(), from.parameters());
        derivatives = new Formulas(
                image.stream()
                        .flatMap(part -> by.stream().map(part::derivative))
                        .toList(),
                from.variables(),
                from.parameters());
    }

    public Formulas values() {
        return values;
    }

    /** The derivatives by each variable, and then by each parameter. */
    public RealMatrix jacobian(State point, List<Double> parameters) {
        State all = derivatives.at(point, parameters);
        RealMatrix matrix = new Array2DRowRealMatrix(rows, columns);
        for (int i = 0; i < all.dimension(); i++) {
            matrix.setEntry(i / columns, i % columns, all.get(i));
        }
        return matrix;
    }
}
