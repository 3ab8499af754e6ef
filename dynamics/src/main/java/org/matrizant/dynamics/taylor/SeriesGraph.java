package org.matrizant.dynamics.taylor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matrizant.dynamics.expression.Atom;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.expression.Term;

/** Expressions lowered to operations on series, each computed once, operands before their users. */
final class SeriesGraph {
    static final int MAX_NODES = 20_000;

    /** Longer sums are nested, so that no single node outgrows a generated method. */
    private static final int MAX_SUMMANDS = 16;

    private final List<String> variables;
    private final List<String> parameters;
    private final List<String> inputs;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Boolean> varying = new ArrayList<>();
    private final Map<Node, Integer> places = new HashMap<>();
    /** By their text, whose hash is kept. */
    private final Map<String, Integer> atoms = new HashMap<>();

    private final Map<Node.Power, Integer> powers = new HashMap<>();
    private final Map<Integer, Integer> slopes = new HashMap<>();
    private final int one;

    SeriesGraph(List<String> variables, List<String> parameters, List<String> inputs) {
        this.inputs = inputs;
        this.variables = variables;
        this.parameters = parameters;
        for (int i = 0; i < variables.size(); i++) {
            place(new Node.Variable(i));
        }
        one = place(new Node.Literal(1));
    }

    int size() {
        return nodes.size();
    }

    Node node(int place) {
        return nodes.get(place);
    }

    /** Whether the node changes in time. One that does not has coefficient 0 only. */
    boolean varies(int place) {
        return varying.get(place);
    }

    boolean isLiteral(int place, double value) {
        return node(place) instanceof Node.Literal literal && literal.value() == value;
    }

    boolean isVariable(int place) {
        return place < variables.size();
    }

    /** The summands that change in time. */
    List<Node.Summand> moving(Node.Linear linear) {
        return linear.summands().stream().filter(s -> varies(s.series())).toList();
    }

    /** Whether a sum is one of variables and constants alone, such as x − 1 + μ. */
    boolean isOffset(Node.Linear linear) {
        return moving(linear).stream().allMatch(s -> isVariable(s.series()));
    }

    /** The slope of a varying {@link Node.Composite}. It may come later in the graph: only its past is needed. */
    int slope(int place) {
        return requireNonNull(slopes.get(place));
    }

    /** The first node with the same coefficients from order 1 on: x for x + μ. */
    int tail(int place) {
        if (node(place) instanceof Node.Linear linear) {
            List<Node.Summand> moving = moving(linear);
            if (moving.size() == 1 && moving.get(0).factor() == one) {
                return tail(moving.get(0).series());
            }
        }
        return place;
    }

    int lower(Expression expression) {
        List<Term> rest = new ArrayList<>(expression.terms());
        List<Node.Summand> summands = new ArrayList<>();
        // Horner's rule: a·b + a·c costs one product of series as a·(b + c).
        for (Atom common = commonFactor(rest); common != null; common = commonFactor(rest)) {
            Atom atom = common;
            List<Term> multiples =
                    rest.stream().filter(term -> wholePower(term, atom) > 0).toList();
            rest.removeAll(multiples);
            double exponent = multiples.stream()
                    .mapToDouble(term -> wholePower(term, atom))
                    .min()
                    .orElseThrow();
            int cofactor = lower(Expression.sum(
                    multiples.stream().map(term -> term.times(atom, -exponent)).toList()));
            summands.add(new Node.Summand(one, product(power(lower(atom), exponent), cofactor)));
        }
        for (Term term : rest) {
            summands.add(summand(term));
        }
        return linear(summands);
    }

    private @Nullable Atom commonFactor(List<Term> terms) {
        SortedMap<Atom, Integer> uses = new TreeMap<>();
        for (Term term : terms) {
            for (Atom atom : term.powers().keySet()) {
                if (wholePower(term, atom) > 0 && varies(lower(atom))) {
                    uses.merge(atom, 1, Integer::sum);
                }
            }
        }
        return uses.entrySet().stream()
                .filter(use -> use.getValue() > 1)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    private static double wholePower(Term term, Atom atom) {
        double exponent = term.powers().getOrDefault(atom, 0.0);
        return exponent == Math.rint(exponent) ? exponent : 0;
    }

    private Node.Summand summand(Term term) {
        int factor = place(new Node.Literal(term.coefficient()));
        int series = one;
        for (Map.Entry<Atom, Double> entry : term.powers().entrySet()) {
            int power = power(lower(entry.getKey()), entry.getValue());
            if (varies(power)) {
                series = product(series, power);
            } else {
                factor = product(factor, power);
            }
        }
        return new Node.Summand(factor, series);
    }

    private int linear(List<Node.Summand> summands) {
        if (summands.isEmpty()) {
            return place(new Node.Literal(0));
        }
        Node.Summand first = summands.get(0);
        if (summands.size() == 1 && (first.factor() == one || first.series() == one)) {
            return product(first.factor(), first.series());
        }
        if (summands.size() <= MAX_SUMMANDS) {
            return place(new Node.Linear(List.copyOf(summands)));
        }
        int half = summands.size() / 2;
        return linear(List.of(
                new Node.Summand(one, linear(summands.subList(0, half))),
                new Node.Summand(one, linear(summands.subList(half, summands.size())))));
    }

    private int product(int a, int b) {
        if (a == one || b == one) {
            return a == one ? b : a;
        }
        if (varies(a) != varies(b)) {
            return place(new Node.Linear(List.of(varies(a) ? new Node.Summand(b, a) : new Node.Summand(a, b))));
        }
        return place(new Node.Product(Math.min(a, b), Math.max(a, b)));
    }

    private int power(int base, double exponent) {
        if (exponent == 1) {
            return base;
        }
        Node.Power key = new Node.Power(base, exponent);
        if (!varies(base)) {
            return place(key);
        }
        if (exponent > 0 && exponent == Math.rint(exponent) && exponent <= 1024) {
            // Products, because the chain rule divides by the base, which may pass through zero.
            int half = power(base, Math.floor(exponent / 2));
            return exponent % 2 == 0 ? product(half, half) : product(product(half, half), base);
        }
        Integer known = powers.get(key);
        if (known != null) {
            return known;
        }
        Integer higher = exponent == -1 ? Integer.valueOf(one) : powers.get(new Node.Power(base, exponent + 1));
        int result = place(higher == null ? key : new Node.Quotient(higher, base));
        powers.put(key, result);
        if (higher == null) {
            slopes.put(result, place(new Node.Quotient(result, base)));
        }
        return result;
    }

    private int lower(Atom atom) {
        Integer known = atoms.get(atom.text());
        if (known != null) {
            return known;
        }
        if (atom instanceof Atom.Call call) {
            return composite(
                    atom,
                    new Node.Call(lower(call.argument()), call.function()),
                    () -> call.function().slope(call.argument()));
        }
        if (atom instanceof Atom.Entire entire) {
            return composite(
                    atom, new Node.Entire(lower(entire.argument()), entire.function(), entire.order()), entire::slope);
        }
        int result = atom instanceof Atom.Group group ? lower(group.inside()) : symbol(atom.text());
        atoms.put(atom.text(), result);
        return result;
    }

    private int composite(Atom atom, Node.Composite node, Supplier<Expression> slope) {
        int result = place(node);
        atoms.put(atom.text(), result); // before the slope, which may lead back here: sin, cos, sin
        if (varies(result)) {
            slopes.put(result, lower(slope.get()));
        }
        return result;
    }

    private int symbol(String name) {
        if (variables.contains(name)) {
            return variables.indexOf(name);
        }
        if (!parameters.contains(name)) {
            throw new IllegalArgumentException("'" + name + "' is neither a variable nor a parameter");
        }
        int parameter = parameters.indexOf(name);
        return place(
                inputs.contains(name)
                        ? new Node.Input(inputs.indexOf(name), parameter)
                        : new Node.Parameter(parameter));
    }

    private int place(Node node) {
        Integer known = places.get(node);
        if (known != null) {
            return known;
        }
        if (nodes.size() == MAX_NODES) {
            throw new IllegalArgumentException(
                    "the equations and their derivatives take more than " + MAX_NODES + " operations");
        }
        varying.add(node instanceof Node.Variable
                || node instanceof Node.Input
                || node.operands().stream().anyMatch(this::varies));
        nodes.add(node);
        places.put(node, nodes.size() - 1);
        return nodes.size() - 1;
    }
}
