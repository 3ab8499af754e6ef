package org.matrizant.coordinator.campaign;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.ToDoubleFunction;

/** Values from one number to another, both included. */
record Axis(double from, double to, int count, boolean logarithmic) {
    static Axis read(Value value, int least, int most, boolean mayBeLogarithmic, ToDoubleFunction<Value> end) {
        Value.Keys keys =
                mayBeLogarithmic ? value.keys("from", "to", "count", "log") : value.keys("from", "to", "count");
        Axis axis = new Axis(
                end.applyAsDouble(keys.need("from")),
                end.applyAsDouble(keys.need("to")),
                keys.need("count").integer(least, most),
                keys.flag("log"));
        if (axis.count > 1 && axis.from == axis.to) {
            throw value.refusal("from and to are the same");
        }
        if (axis.logarithmic && !(axis.from * axis.to > 0)) {
            throw value.refusal("with log, from and to have the same sign");
        }
        return axis;
    }

    /** Rounded to twelve digits, so that a step of 0.1 gives 0.3. */
    double at(int i) {
        if (i == 0 || i == count - 1) {
            return i == 0 ? from : to;
        }
        double part = i / (count - 1.0);
        double value = logarithmic ? from * StrictMath.pow(to / from, part) : from + part * (to - from);
        return !logarithmic && Math.abs(value) < 1e-14 * Math.abs(from)
                ? 0
                : new BigDecimal(value).round(new MathContext(12)).doubleValue();
    }
}
