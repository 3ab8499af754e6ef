package org.matrizant.catalog.internal.flight;

import static org.matrizant.dynamics.internal.ephemeris.Vectors.position;
import static org.matrizant.dynamics.internal.ephemeris.Vectors.velocity;

import java.util.List;
import java.util.stream.IntStream;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.ephemeris.Segment;

/**
 * A flight as the records of one SPK segment of type 3. They have one length, which the closest pass sets. Several
 * segments would be smaller, but many readers take only a body's last.
 */
final class ChebyshevFit implements Segment.Records {
    /** SPICE writes no degree above 27. */
    private static final int TERMS = 24;

    /** In km and km/s, at the places where an interpolant errs most. */
    private static final double POSITION = 5e-5;

    private static final double VELOCITY = 5e-8;

    private static final long MOST_BYTES = 2L << 30;
    private static final int RECORD = 2 + 6 * TERMS;

    /** The zeros of the first polynomial that is left out, at which it interpolates; and that one's extremes. */
    private static final double[] NODES = places(TERMS, 0.5);

    private static final double[] CHECKS = places(TERMS + 1, 0);
    private static final double[][] AT_NODES = polynomials(NODES);
    private static final double[][] AT_CHECKS = polynomials(CHECKS);

    private final Flight flight;
    private final int count;

    private ChebyshevFit(Flight flight, int count) {
        this.flight = flight;
        this.count = count;
    }

    static FlightFormat.Content kernel(Flight flight) {
        // A fit that is too coarse shows within its first revolutions, so only the last is checked all through.
        for (double count = flight.path().transition.revolutions; ; count = Math.ceil(1.15 * count)) {
            if (count * RECORD * Double.BYTES > MOST_BYTES) {
                throw new BadInput("its closest pass would make an SPK kernel of more than " + (MOST_BYTES >> 30)
                        + " GiB; ask for fewer revolutions, or write an OEM");
            }
            ChebyshevFit fit = new ChebyshevFit(flight, (int) count);
            if (IntStream.range(0, fit.count).allMatch(fit::holds)) {
                Segment segment = new Segment(
                        flight.id(),
                        flight.centre(),
                        fit.origin(),
                        flight.path().span.to(),
                        () -> fit);
                return out -> SpkWriter.write(List.of(segment), 3, flight.name(), flight.comments(), out);
            }
        }
    }

    private static double[] places(int count, double offset) {
        return IntStream.range(0, count)
                .mapToDouble(j -> -StrictMath.cos(Math.PI * (j + offset) / TERMS))
                .toArray();
    }

    private static double[][] polynomials(double[] places) {
        double[][] values = new double[places.length][TERMS];
        for (int j = 0; j < places.length; j++) {
            for (int n = 0; n < TERMS; n++) {
                values[j][n] = StrictMath.cos(n * StrictMath.acos(places[j]));
            }
        }
        return values;
    }

    @Override
    public double origin() {
        return flight.path().span.from();
    }

    @Override
    public double length() {
        return (flight.path().span.to() - origin()) / count;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double[] get(int index) {
        double[] record = new double[RECORD];
        record[0] = origin() + (index + 0.5) * length();
        record[1] = length() / 2;
        for (int j = 0; j < TERMS; j++) {
            State state = flight.at(record[0] + record[1] * NODES[j]);
            for (int i = 0; i < 6; i++) {
                for (int n = 0; n < TERMS; n++) {
                    record[2 + i * TERMS + n] += (n == 0 ? 1.0 : 2.0) / TERMS * AT_NODES[j][n] * state.get(i);
                }
            }
        }
        return record;
    }

    private boolean holds(int index) {
        double[] record = get(index);
        for (int j = 0; j < CHECKS.length; j++) {
            double[] values = AT_CHECKS[j];
            State miss = State.of(6, i -> {
                        double sum = 0;
                        for (int n = 0; n < TERMS; n++) {
                            sum += record[2 + i * TERMS + n] * values[n];
                        }
                        return sum;
                    })
                    .minus(flight.at(record[0] + record[1] * CHECKS[j]));
            if (!(position(miss).norm() <= POSITION && velocity(miss).norm() <= VELOCITY)) {
                return false;
            }
        }
        return true;
    }
}
