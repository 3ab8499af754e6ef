package org.matrizant.dynamics.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads an expression by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | primary [("^" | "**") signed]
 * primary = number | name | function "(" sum ")" | "(" sum ")"
 * </pre>
 */
public final class ExpressionParser {
    public static final int MAX_LENGTH = 10_000;
    public static final int MAX_NESTING = 40;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
    private static final Map<String, UnaryOperator<Expression>> FUNCTIONS = functions();

    private final String text;
    private final Collection<String> symbols;
    private int position;
    private int nesting;

    private ExpressionParser(String text, Collection<String> symbols) {
        // Formulas pasted from a paper carry typographic signs.
        this.text = text.replace('−', '-')
                .replace('–', '-')
                .replace('×', '*')
                .replace('·', '*')
                .replace('\u00a0', ' ');
        this.symbols = symbols;
    }

    /**
     * Reads {@code text}, which may use the names in {@code symbols} and {@code pi}.
     *
     * @throws ExpressionException with the column of the first mistake
     */
    public static Expression parse(String text, Collection<String> symbols) {
        if (text.length() > MAX_LENGTH) {
            throw new ExpressionException(MAX_LENGTH + 1, "an expression has at most " + MAX_LENGTH + " characters");
        }
        ExpressionParser parser = new ExpressionParser(text, symbols);
        Expression expression = parser.sum();
        if (parser.skipBlanks() < text.length()) {
            throw parser.unexpected("an operator");
        }
        return expression;
    }

    /** Whether a variable or a parameter may have this name. */
    public static boolean isFreeName(String name) {
        return NAME.matcher(name).matches() && !FUNCTIONS.containsKey(name);
    }

    private static Map<String, UnaryOperator<Expression>> functions() {
        Map<String, UnaryOperator<Expression>> functions = new TreeMap<>();
        for (Elementary function : Elementary.values()) {
            functions.put(function.symbol(), argument -> argument.apply(function));
        }
        functions.put("ln", argument -> argument.apply(Elementary.LOG));
        functions.put("sqrt", argument -> argument.pow(0.5));
        return functions;
    }

    private Expression sum() {
        int start = skipBlanks();
        List<Term> terms = new ArrayList<>(product().terms());
        while (true) {
            if (accept("+")) {
                terms.addAll(product().terms());
            } else if (accept("-")) {
                terms.addAll(product().negate().terms());
            } else {
                return finite(Expression.sum(terms), start);
            }
        }
    }

    private Expression product() {
        Expression product = signed();
        while (true) {
            int operator = skipBlanks();
            if (accept("*")) {
                product = finite(product.times(signed()), operator);
            } else if (accept("/")) {
                product = finite(product.dividedBy(signed()), operator);
            } else {
                return product;
            }
        }
    }

    private Expression signed() {
        if (++nesting > MAX_NESTING) {
            throw new ExpressionException(position + 1, "nested more than " + MAX_NESTING + " deep");
        }
        Expression result;
        if (accept("-")) {
            result = signed().negate();
        } else if (accept("+")) {
            result = signed();
        } else {
            result = primary();
            int operator = skipBlanks();
            if (accept("^") || accept("**")) {
                result = finite(result.pow(signed()), operator);
            }
        }
        nesting--;
        return result;
    }

    private Expression primary() {
        int start = skipBlanks();
        if (accept("(")) {
            return closed(start);
        }
        String number = match(NUMBER);
        if (number != null) {
            return finite(Expression.of(Double.parseDouble(number.replaceAll("[dD]", "e"))), start);
        }
        String name = match(NAME);
        if (name == null) {
            throw unexpected("a number, a name or '('");
        }
        if (symbols.contains(name)) {
            return Expression.symbol(name);
        }
        if (name.equals("pi") || name.equals("π")) {
            return Expression.of(Math.PI);
        }
        UnaryOperator<Expression> function = FUNCTIONS.get(name);
        int open = skipBlanks();
        boolean called = accept("(");
        if (function == null) {
            String known = String.join(", ", called ? FUNCTIONS.keySet() : symbols);
            throw new ExpressionException(
                    start + 1, "unknown " + (called ? "function" : "name") + " '" + name + "'; known are " + known);
        }
        if (!called) {
            throw unexpected("'(' after " + name);
        }
        return finite(function.apply(closed(open)), start);
    }

    private Expression closed(int open) {
        Expression inside = sum();
        if (accept(")")) {
            return inside;
        }
        throw position < text.length()
                ? unexpected("an operator or ')'")
                : new ExpressionException(open + 1, "this '(' is never closed");
    }

    private static Expression finite(Expression expression, int place) {
        for (Term term : expression.terms()) {
            if (!Double.isFinite(term.coefficient())
                    || !term.powers().values().stream().allMatch(Double::isFinite)) {
                throw new ExpressionException(place + 1, "this does not give a finite real number");
            }
        }
        return expression;
    }

    private ExpressionException unexpected(String expected) {
        String found =
                position < text.length() ? "'" + Character.toString(text.codePointAt(position)) + "'" : "the end";
        return new ExpressionException(position + 1, "expected " + expected + ", found " + found);
    }

    private boolean accept(String token) {
        boolean found = text.startsWith(token, skipBlanks());
        if (found) {
            position += token.length();
        }
        return found;
    }

    private @Nullable String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    private int skipBlanks() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position;
    }
}
