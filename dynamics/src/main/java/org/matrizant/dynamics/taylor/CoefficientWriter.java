package org.matrizant.dynamics.taylor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Generates coefficient k ≥ 1 of every node from the inner sums, and from those coefficient k + 1 of the state. */
final class CoefficientWriter {
    private static final int OPERANDS_PER_METHOD = 300;

    private final Plan plan;
    private final SeriesGraph graph;
    private final Code code;
    private final int row;
    private final int order;
    private final int inverse;
    private final int nextInverse;
    private final Map<Integer, Integer> locals = new HashMap<>();

    private final Set<Integer> fed = new HashSet<>();

    private CoefficientWriter(Plan plan, Code code) {
        this.plan = plan;
        this.graph = plan.graph;
        this.code = code;
        int k = code.argument();
        row = code.affine(k, plan.stride, 0);
        code.toDouble(k);
        order = code.keep();
        inverse = code.reciprocal(k);
        nextInverse = code.reciprocal(code.affine(k, 1, 1));
    }

    static Assembly.Subroutine write(Assembly assembly, Plan plan) {
        SeriesGraph graph = plan.graph;
        List<Convolutions.Lane> lanes = plan.convolutions.lanes();
        Map<Integer, List<Integer>> lanesFedBy = new HashMap<>();
        for (int i = 0; i < lanes.size(); i++) {
            for (int place :
                    new TreeSet<>(List.of(lanes.get(i).left(), lanes.get(i).right()))) {
                lanesFedBy.computeIfAbsent(place, p -> new ArrayList<>()).add(i);
            }
        }
        List<List<Integer>> runs = Assembly.runs(
                IntStream.range(0, graph.size()).filter(graph::varies).boxed().toList(),
                place -> 1
                        + graph.node(place).operands().size()
                        + lanesFedBy.getOrDefault(place, List.of()).size(),
                assembly.room(OPERANDS_PER_METHOD));
        Set<Integer> passedOn = new HashSet<>();
        for (List<Integer> run : runs) {
            run.stream()
                    .flatMap(place -> graph.node(place).operands().stream())
                    .filter(operand -> operand < run.get(0))
                    .forEach(passedOn::add);
        }
        return assembly.sequence("coefficients", runs.size(), i -> code -> {
            CoefficientWriter writer = new CoefficientWriter(plan, code);
            for (int place : runs.get(i)) {
                writer.compute(place);
                writer.locals.put(place, code.keep());
                lanesFedBy.getOrDefault(place, List.of()).forEach(lane -> writer.feed(place, lane, lanes.get(lane)));
                writer.publish(place, passedOn.contains(place));
            }
        });
    }

    /** Generates the copy of order 0, as {@link ValueWriter} left it, to the head of the series. */
    static Assembly.Subroutine writeHead(Assembly assembly, Plan plan) {
        Map<Integer, Integer> sources = new LinkedHashMap<>();
        for (int i = 0; i < plan.dimension; i++) {
            sources.put(plan.state(i), i);
            sources.put(plan.state(i) + plan.stride, plan.rates.get(i));
        }
        plan.kept.keySet().forEach(node -> sources.put(plan.jacobian(node), node));
        List<List<Map.Entry<Integer, Integer>>> runs =
                Assembly.runs(List.copyOf(sources.entrySet()), copy -> 1, assembly.room(OPERANDS_PER_METHOD));
        return assembly.sequence("head", runs.size(), i -> code -> {
            for (Map.Entry<Integer, Integer> copy : runs.get(i)) {
                code.store(
                        Code.ABSOLUTE,
                        copy.getKey(),
                        () -> code.load(Code.ABSOLUTE, plan.values.value(copy.getValue())));
            }
        });
    }

    private void compute(int place) {
        Node node = graph.node(place);
        if (node instanceof Node.Variable variable) {
            code.load(row, plan.state(variable.index()));
        } else if (node instanceof Node.Input input) {
            code.load(row, plan.input(input.index()));
        } else if (node instanceof Node.Linear linear) {
            List<Node.Summand> moving = graph.moving(linear);
            sum(moving, moving.size() - 1);
        } else if (node instanceof Node.Product product) {
            // a₀bₖ + aₖb₀ + inner
            value(product.left());
            coefficient(product.right());
            value(product.right());
            coefficient(product.left());
            inner(place);
            code.fma();
            code.fma();
        } else if (node instanceof Node.Quotient quotient) {
            // u = a/b: (aₖ − u₀bₖ − inner) / b₀
            coefficient(quotient.numerator());
            value(place);
            coefficient(quotient.denominator());
            inner(place);
            code.fma();
            code.subtract();
            code.load(Code.ABSOLUTE, plan.values.reciprocal(place));
            code.multiply();
        } else if (node instanceof Node.Composite composite) {
            // u′ = factor · g · b′: factor · (g₀bₖ + inner / k)
            value(graph.slope(place));
            coefficient(composite.argument());
            inner(place);
            code.get(inverse);
            code.multiply();
            code.fma();
            code.number(composite.factor());
            code.multiply();
        }
    }

    private void sum(List<Node.Summand> summands, int last) {
        Node.Summand summand = summands.get(last);
        boolean unit = graph.isLiteral(summand.factor(), 1);
        coefficient(summand.series());
        if (!unit) {
            value(summand.factor());
        }
        if (last > 0) {
            sum(summands, last - 1);
            if (unit) {
                code.add();
            } else {
                code.fma();
            }
        } else if (!unit) {
            code.multiply();
        }
    }

    private void feed(int place, int index, Convolutions.Lane lane) {
        if (lane.left() == place && fed.add(plan.left(index))) {
            code.store(row, plan.left(index), () -> {
                coefficient(place);
                if (lane.weighted()) {
                    code.get(order);
                    code.multiply();
                }
            });
        }
        if (lane.right() == place && fed.add(plan.right(index))) {
            code.store(row, plan.right(index), () -> coefficient(place));
        }
    }

    private void publish(int place, boolean passedOn) {
        if (passedOn) {
            code.store(Code.ABSOLUTE, plan.scratch(place), () -> coefficient(place));
        }
        if (plan.kept.containsKey(place)) {
            code.store(row, plan.jacobian(place), () -> coefficient(place));
        }
        for (int i = 0; i < plan.dimension; i++) {
            if (plan.rates.get(i) == place) {
                code.store(row, plan.state(i) + plan.stride, () -> {
                    coefficient(place);
                    code.get(nextInverse);
                    code.multiply();
                });
            }
        }
    }

    private void coefficient(int place) {
        Integer local = locals.get(place);
        if (local != null) {
            code.get(local);
        } else if (graph.varies(place)) {
            code.load(Code.ABSOLUTE, plan.scratch(place));
        } else {
            code.number(0);
        }
    }

    private void value(int place) {
        ValueWriter.push(code, graph, plan.values, place);
    }

    private void inner(int place) {
        code.load(Code.ABSOLUTE, plan.innerSum(plan.convolutions.laneOf(place)));
    }
}
