package org.matrizant.catalog.input.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as tables have them, and what their digits say of their errors. */
final class Decimal {
    private static final Pattern PLAIN = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
    private static final Pattern POWER = Pattern.compile("[dD]|\\*\\^|\\s*(?:[x×*·]|\\\\times|\\\\cdot)\\s*10\\^?");
    private static final Pattern DRESS = Pattern.compile("^'|[${}]|\\\\,|(?<=[\\d.])[ \u2009\u202f](?=\\d)");
    private static final Pattern MINUS = Pattern.compile("[−–‐‑]");
    private static final Pattern GROUPED = Pattern.compile("[-+]?\\d{1,3}([,.'’])\\d{3}(\\1\\d{3})*(?!\\1)[,.]\\d+");
    private static final Pattern SUPERSCRIPT = Pattern.compile("10([⁻⁺]?[⁰¹²³⁴-⁹]+)$");

    /** With no sign, the digits in brackets are an uncertainty. */
    private static final Pattern BRACKETED = Pattern.compile(" ?\\(([-+]\\d+)\\)$");

    private static final int LONGEST = 400;

    /** A number is taken to have lost at most this factor of its precision with its trailing zeros. */
    private static final double ZEROS = 10;

    private Decimal() {}

    /** The number in a cell, or NaN. */
    static double parse(String cell, boolean decimalComma) {
        String plain = cell.strip();
        if (plain.length() > LONGEST) {
            return Double.NaN;
        }
        if (!PLAIN.matcher(plain).matches()) {
            plain = SUPERSCRIPT
                    .matcher(plain)
                    .replaceFirst(power -> "10^" + Normalizer.normalize(power.group(1), Normalizer.Form.NFKC));
            plain = POWER.matcher(DRESS.matcher(plain).replaceAll("")).replaceAll("e");
            plain = MINUS.matcher(plain).replaceAll("-").strip();
            plain = BRACKETED.matcher(plain).replaceFirst("e$1");
            Matcher grouped = GROUPED.matcher(plain);
            plain = grouped.matches() ? plain.replace(grouped.group(1), "") : plain;
            plain = decimalComma ? plain.replace(',', '.') : plain;
        }
        double number = PLAIN.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(number) ? number : Double.NaN;
    }

    /**
     * Half a unit of a number's last digit. Trailing zeros do not count: spreadsheets add and drop them, and a table must
     * give the same orbits however it was saved.
     */
    static double error(double number) {
        return Double.isNaN(number) ? Double.NaN : half(digits(number).scale());
    }

    /**
     * The same for one of several numbers that were written alike, to so many digits or to so many places: beside
     * 1.670940, a 0.1 is a value that was chosen, and not one of a single digit.
     */
    static double error(double number, List<Double> alike) {
        List<BigDecimal> all =
                alike.stream().filter(other -> other != 0).map(Decimal::digits).toList();
        int places = all.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        int count = all.stream().mapToInt(BigDecimal::precision).max().orElse(1);
        if (number == 0) {
            return half(places);
        }
        BigDecimal own = digits(number);
        return Math.min(half(own.scale()), ZEROS * half(Math.min(places, own.scale() + count - own.precision())));
    }

    /** The same for a family's parameter. One with at most two places was chosen, and is as good as the best of the others. */
    static double errorOfChosen(double number, List<Double> alike) {
        int places =
                alike.stream().mapToInt(other -> digits(other).scale()).max().orElse(0);
        return digits(number).scale() <= 2 ? half(places) : error(number, alike);
    }

    private static BigDecimal digits(double number) {
        BigDecimal digits = new BigDecimal(NumberOutput.toString(number, true)).stripTrailingZeros();
        // 4.323e5 is rounded to hundreds, but 20 is not to tens.
        return digits.precision() < 3 ? digits.setScale(Math.max(0, digits.scale())) : digits;
    }

    private static double half(int places) {
        return BigDecimal.valueOf(5, places + 1).doubleValue();
    }
}
