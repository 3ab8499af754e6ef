package org.matrizant.dynamics.internal.ephemeris;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Where one body is from another, over a span of time. Bodies have NAIF's numbers.
 *
 * @param records are asked for only when the segment is needed, so that one of a kind that cannot be read does no harm
 */
public record Segment(int target, int center, double start, double end, Supplier<Records> records) {
    /** Chebyshev series over intervals of one length. */
    public interface Records {
        /** The start of the first. */
        double origin();

        double length();

        int count();

        /** The middle of its interval, half its length, and then the coefficients of x, of y and of z. */
        double[] get(int index);

        /** The one that holds the moment after a time, or the last. */
        default int after(double time) {
            int index = (int) Math.max(0, Math.min(count() - 1, Math.floor((time - origin()) / length())));
            double[] record = get(index);
            return index < count() - 1 && record[0] + record[1] <= time ? index + 1 : index;
        }
    }

    /** Records in memory. */
    public record Held(double origin, double length, List<double[]> all) implements Records {
        @Override
        public int count() {
            return all.size();
        }

        @Override
        public double[] get(int index) {
            return all.get(index);
        }
    }

    /** A part of it, in memory. */
    Segment slice(double from, double to) {
        Records whole = records.get();
        int first = whole.after(from);
        Held held = new Held(
                whole.origin() + first * whole.length(),
                whole.length(),
                IntStream.rangeClosed(first, Math.max(first, whole.after(Math.nextDown(to))))
                        .mapToObj(whole::get)
                        .toList());
        return new Segment(target, center, from, to, () -> held);
    }
}
