package org.matrizant.continuation.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.ArithmeticUtils;
import org.hipparchus.util.FastMath;
import org.matrizant.continuation.internal.tolerance.StartTolerances;
import org.matrizant.continuation.shooting.Vary;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Body;
import org.matrizant.dynamics.model.Model;

/**
 * The Kepler ellipses that go round p times while the secondary goes round q times. Two phases of them are symmetric
 * about the x-axis. Each is cut into pieces by the eccentricities at which it hits the secondary, and each piece may
 * continue to μ > 0 as a family of its own.
 */
record Resonance(int p, int q) {
    private static final Pattern NAME = Pattern.compile("resonant-([1-9])-([1-9])(?:-([a-z]))?");
    private static final Map<Resonance, List<Piece>> PIECES = new ConcurrentHashMap<>();

    /** Eccentricities that are looked at, and the least distance among them that counts as a hit. */
    private static final int GRID = 200;

    /** Where within a piece its family is looked for, in this order. */
    private static final List<Double> PLACES = List.of(0.5, 0.75, 0.25, 0.9);

    /** The family is followed while its period stays within this factor of the resonance's. */
    private static final double BAND = 4.0 / 3;

    private record Piece(int phase, double least, double most) {}

    private static Optional<Resonance> of(Matcher name) {
        return name.matches()
                ? Optional.of(new Resonance(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))))
                        .filter(r -> ArithmeticUtils.gcd(r.p, r.q) == 1)
                : Optional.empty();
    }

    /** The names of the pieces, for a name without a suffix. */
    static List<String> pieces(String stem) {
        Matcher name = NAME.matcher(stem);
        int count = of(name).filter(unused -> name.group(3) == null)
                .map(resonance -> resonance.pieces().size())
                .orElse(0);
        return IntStream.range(0, Math.min(26, count))
                .mapToObj(i -> stem + "-" + (char) ('a' + i))
                .toList();
    }

    static Optional<Recipe> recipe(String text) {
        Matcher name = NAME.matcher(text);
        return of(name).filter(unused -> name.group(3) != null)
                .flatMap(resonance -> resonance.pieces().stream()
                        .skip(name.group(3).charAt(0) - 'a')
                        .findFirst()
                        .map(resonance::recipe));
    }

    private Recipe recipe(Piece piece) {
        String ellipses = String.format(
                Locale.ROOT,
                "%d:%d ellipses of phase %d and eccentricity %.2f to %.2f",
                p,
                q,
                piece.phase() + 1,
                piece.least(),
                piece.most());
        double period = 2 * Math.PI * q;
        return new Recipe(
                        "Kepler's " + ellipses + ", carried to the mass ratio",
                        false,
                        null,
                        solver -> PLACES.stream()
                                .map(place -> piece.least() + place * (piece.most() - piece.least()))
                                .flatMap(e -> Homotopy.inMassRatio(
                                        solver,
                                        Homotopy.nearlyKeplerian(solver.model()),
                                        model -> ellipse(model, piece.phase(), e),
                                        Vary.Hold.JACOBI)
                                        .stream())
                                .filter(member -> member.orbit().period() > period / BAND
                                        && member.orbit().period() < period * BAND)
                                .findFirst()
                                .map(Seed::at)
                                .orElseThrow(() -> StartException.absent(
                                        "the " + ellipses + " do not continue as far as this system")))
                .within(new Range(Math.floor(period / BAND), Math.ceil(period * BAND)));
    }

    private double axis() {
        return StrictMath.cbrt((double) q * q / (p * p));
    }

    /** After half a period an odd p has exchanged the apses, and an even one the sides of the primary. */
    private double side(int phase) {
        return p % 2 == 1 && phase == 0 ? 1 : -1;
    }

    /** Negative for a start at the periapsis. */
    private double signed(int phase, double eccentricity) {
        return p % 2 == 0 && phase == 1 ? -eccentricity : eccentricity;
    }

    private GuessStart ellipse(Model model, int phase, double eccentricity) {
        Body primary = model.bodies().get(0);
        double e = signed(phase, eccentricity);
        double a = axis() * StrictMath.cbrt(primary.mass());
        double r = a * (1 + e);
        double speed = (double) p / q * a * Math.sqrt((1 - e) / (1 + e));
        State state = State.zero(model.dimension())
                .with(0, primary.position().get(0) + side(phase) * r)
                .with(model.dimension() / 2 + 1, side(phase) * (speed - r));
        return new GuessStart(state, 2 * Math.PI * q);
    }

    /** The least distance from the secondary over half a period, by the eccentric anomaly from the start. */
    private double clearance(int phase, double eccentricity) {
        double e = signed(phase, eccentricity);
        double a = side(phase) * axis();
        int samples = 200 * Math.max(p, q);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= samples; i++) {
            double anomaly = Math.PI * p * i / samples;
            double sin = FastMath.sin(anomaly);
            double time = (anomaly + e * sin) * q / p;
            double x = a * (FastMath.cos(anomaly) + e) - FastMath.cos(time);
            double y = a * Math.sqrt(1 - e * e) * sin - FastMath.sin(time);
            least = Math.min(least, x * x + y * y);
        }
        return Math.sqrt(least);
    }

    private List<Piece> pieces() {
        return PIECES.computeIfAbsent(
                this,
                unused -> Stream.concat(pieces(0).stream(), pieces(1).stream()).toList());
    }

    private List<Piece> pieces(int phase) {
        List<Piece> pieces = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= GRID; i++) {
            if (i == GRID || clearance(phase, (double) i / GRID) < StartTolerances.RESONANCE_CLEARANCE) {
                if (i - first > 2) {
                    pieces.add(new Piece(phase, (double) first / GRID, (double) i / GRID));
                }
                first = i;
            }
        }
        return pieces;
    }
}
