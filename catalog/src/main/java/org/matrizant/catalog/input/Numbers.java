package org.matrizant.catalog.input;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.matrizant.dynamics.expression.ExpressionException;
import org.matrizant.dynamics.expression.ExpressionParser;

/** Numbers as people write them: 1e-3, 1.0D-3, with a typographic minus, or as a formula such as 2*pi. */
public final class Numbers {
    private Numbers() {}

    /** A finite number. */
    public static double parse(String text) {
        try {
            return ExpressionParser.parse(text, List.of()).number().orElseThrow();
        } catch (ExpressionException e) {
            String hint = text.matches("\\s*-?\\d+(,\\d+){1,5}\\s*")
                    ? "; write a decimal point, and nothing between thousands"
                    : "";
            throw new BadInput("expected a finite number, not " + Names.quote(text) + hint);
        }
    }

    /** A whole number, perhaps with underscores or as 1e6. */
    public static int whole(String text, int least, int most) {
        double number = parse(text.replace("_", ""));
        if (number != Math.rint(number) || number < least || number > most) {
            throw new BadInput("must be a whole number from " + least + " to " + most + ", not " + Names.quote(text));
        }
        return (int) number;
    }

    /** The fewest digits that read back to the number, with no exponent unless it is far from 1. */
    public static String plain(double number) {
        return new BigDecimal(NumberOutput.toString(number, true))
                .stripTrailingZeros()
                .add(BigDecimal.ZERO)
                .toString()
                .toLowerCase(Locale.ROOT);
    }
}
