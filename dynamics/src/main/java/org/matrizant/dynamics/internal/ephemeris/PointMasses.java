package org.matrizant.dynamics.internal.ephemeris;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.expression.Expression;
import org.matrizant.dynamics.taylor.Equations;

/**
 * Flight about one body, over a span of time, with the others at the places b that an ephemeris gives them:
 * r̈ = −GM r/|r|³ − Σ GMᵢ ((r − bᵢ)/|r − bᵢ|³ + bᵢ/|bᵢ|³). The last term takes away their pull on the centre. Safe to share
 * between threads.
 */
public final class PointMasses {
    private static final List<String> VARIABLES = List.of("x", "y", "z", "vx", "vy", "vz");

    private final List<Mass> masses;
    private final List<Integer> bodies;
    private final List<Piece> pieces = new ArrayList<>();
    private final double[] starts;

    /**
     * Takes what it needs from an ephemeris.
     *
     * @param masses at least two, of which the first is the centre
     * @throws Ephemeris.Gap when one of them is missing at some time
     */
    public PointMasses(List<Mass> masses, Ephemeris ephemeris, Ephemeris.Span span) {
        this.masses = List.copyOf(masses);
        bodies = masses.stream().map(Mass::body).toList();
        for (double time = span.from(); time < span.to(); time = pieces.get(pieces.size() - 1).to) {
            pieces.add(new Piece(ephemeris, bodies, time, span.to()));
        }
        starts = pieces.stream().mapToDouble(piece -> piece.from).toArray();
    }

    public List<Mass> masses() {
        return masses;
    }

    public boolean has(int body) {
        return bodies.contains(body);
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** The piece that holds the moment after a time, or the nearest. */
    int pieceAfter(double time) {
        int found = Arrays.binarySearch(starts, time);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** A body's position from the centre, or for a higher order its velocity or acceleration. */
    public State derivative(int body, int order, double time) {
        int place = bodies.indexOf(body);
        return place == 0 ? State.zero(3) : pieces.get(pieceAfter(time)).derivative(place - 1, order, time);
    }

    /** A body's position and velocity from the centre. */
    public State state(int body, double time) {
        return Vectors.join(derivative(body, 0, time), derivative(body, 1, time));
    }

    /** The velocity and the acceleration of a state. */
    public State rate(State state, double time) {
        State r = Vectors.position(state);
        State pull = r.times(-masses.get(0).gm() / cubed(r));
        Piece piece = pieces.get(pieceAfter(time));
        for (int i = 1; i < masses.size(); i++) {
            State b = piece.derivative(i - 1, 0, time);
            State d = r.minus(b);
            double gm = masses.get(i).gm();
            pull = pull.plus(-gm / cubed(d), d).plus(-gm / cubed(b), b);
        }
        return Vectors.join(Vectors.velocity(state), pull);
    }

    private static double cubed(State vector) {
        double square = vector.dot(vector);
        return square * Math.sqrt(square);
    }

    /** The parameters are each GM, and then as inputs the coordinates of each body but the centre. */
    Equations equations() {
        List<String> gms =
                IntStream.range(0, masses.size()).mapToObj(i -> "gm" + i).toList();
        List<String> inputs = new ArrayList<>();
        List<Expression> r = symbols(VARIABLES.subList(0, 3));
        List<Expression> pull = new ArrayList<>(List.of(Expression.ZERO, Expression.ZERO, Expression.ZERO));
        attract(pull, gms.get(0), r);
        for (int i = 1; i < masses.size(); i++) {
            List<String> names = List.of("x" + i, "y" + i, "z" + i);
            List<Expression> b = symbols(names);
            inputs.addAll(names);
            attract(
                    pull,
                    gms.get(i),
                    IntStream.range(0, 3)
                            .mapToObj(k -> r.get(k).minus(b.get(k)))
                            .toList());
            attract(pull, gms.get(i), b);
        }
        return new Equations(
                VARIABLES,
                Stream.concat(gms.stream(), inputs.stream()).toList(),
                Stream.concat(symbols(VARIABLES.subList(3, 6)).stream(), pull.stream())
                        .toList(),
                null,
                inputs);
    }

    private static List<Expression> symbols(List<String> names) {
        return names.stream().map(Expression::symbol).toList();
    }

    /** Adds −GM d/|d|³. */
    private static void attract(List<Expression> pull, String gm, List<Expression> d) {
        Expression strength = d.stream()
                .map(component -> component.pow(2))
                .reduce(Expression.ZERO, Expression::plus)
                .pow(-1.5)
                .times(Expression.symbol(gm));
        for (int k = 0; k < 3; k++) {
            pull.set(k, pull.get(k).minus(strength.times(d.get(k))));
        }
    }
}
