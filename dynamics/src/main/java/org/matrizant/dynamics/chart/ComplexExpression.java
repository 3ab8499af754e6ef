package org.matrizant.dynamics.chart;

import org.matrizant.dynamics.expression.Expression;

/** A complex-valued expression. */
record ComplexExpression(Expression re, Expression im) {
    ComplexExpression times(ComplexExpression other) {
        return new ComplexExpression(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    ComplexExpression times(Expression factor) {
        return new ComplexExpression(re.times(factor), im.times(factor));
    }

    ComplexExpression squared() {
        return times(this);
    }

    /** The square of the modulus. */
    Expression norm() {
        return re.pow(2).plus(im.pow(2));
    }
}
