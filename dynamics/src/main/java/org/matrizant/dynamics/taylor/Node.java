package org.matrizant.dynamics.taylor;

import java.util.List;
import java.util.stream.Stream;
import org.matrizant.dynamics.expression.Elementary;
import org.matrizant.dynamics.expression.internal.Cardinal;

/** One operation on power series. Operands are places in a {@link SeriesGraph}. */
sealed interface Node {
    /** The nodes whose coefficient k is needed for this node's coefficient k. */
    default List<Integer> operands() {
        return List.of();
    }

    record Literal(double value) implements Node {}

    record Parameter(int index) implements Node {}

    /** A parameter that moves: its value is that parameter's, and its higher coefficients are given. */
    record Input(int index, int parameter) implements Node {}

    record Variable(int index) implements Node {}

    /** A factor that is constant in time, times a series. */
    record Summand(int factor, int series) {}

    record Linear(List<Summand> summands) implements Node {
        @Override
        public List<Integer> operands() {
            return summands.stream()
                    .flatMap(s -> Stream.of(s.factor(), s.series()))
                    .toList();
        }
    }

    record Product(int left, int right) implements Node {
        @Override
        public List<Integer> operands() {
            return List.of(left, right);
        }
    }

    record Quotient(int numerator, int denominator) implements Node {
        @Override
        public List<Integer> operands() {
            return List.of(numerator, denominator);
        }
    }

    /** A function u of a series b, expanded by the chain rule u′ = factor · slope · b′. */
    sealed interface Composite extends Node {
        int argument();

        double factor();

        @Override
        default List<Integer> operands() {
            return List.of(argument());
        }
    }

    /** The power b^factor, whose slope is u/b. */
    record Power(int argument, double factor) implements Composite {}

    record Call(int argument, Elementary function) implements Composite {
        @Override
        public double factor() {
            return 1;
        }
    }

    record Entire(int argument, Cardinal function, int order) implements Composite {
        @Override
        public double factor() {
            return 1;
        }
    }
}
