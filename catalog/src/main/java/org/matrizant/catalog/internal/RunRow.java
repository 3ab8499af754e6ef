package org.matrizant.catalog.internal;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Range;

/**
 * A run with what queries select it by.
 *
 * @param ranges of each quantity that its orbits have
 */
record RunRow(Run run, int unlocated, Map<Quantity, Range> ranges) {
    static final List<String> COLUMNS =
            List.of(("family_id, first_place, last_place, marks, unlocated, special, regular, "
                            + Columns.eachRange("%1$s_min, %1$s_max"))
                    .split(", ", -1));

    static RunRow of(int first, List<Orbit> orbits) {
        Map<Quantity, Range> ranges = new EnumMap<>(Quantity.class);
        int unlocated = 0;
        for (Orbit orbit : orbits) {
            unlocated += orbit.kind() == Kind.UNLOCATED ? 1 : 0;
            for (Quantity quantity : Quantity.values()) {
                double value = quantity.of(orbit);
                if (!Double.isNaN(value)) {
                    ranges.merge(quantity, new Range(value, value), Range::span);
                }
            }
        }
        return new RunRow(Run.of(first, orbits), unlocated, ranges);
    }

    /** In the order of {@link #COLUMNS}. */
    Object[] values(long family) {
        List<Object> values =
                new ArrayList<>(List.of(family, run.first, run.last, run.marks, unlocated, run.special, run.regular));
        for (Quantity quantity : Quantity.values()) {
            Range range = ranges.getOrDefault(quantity, Columns.NO_RANGE);
            Collections.addAll(values, range.min(), range.max());
        }
        return values.toArray();
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(run.first);
        out.writeInt(run.last);
        out.writeLong(run.marks);
        for (byte[] orbits : List.of(run.special, run.regular)) {
            out.writeInt(orbits.length);
            out.write(orbits);
        }
        out.writeInt(unlocated);
        for (Quantity quantity : Quantity.values()) {
            Range range = ranges.getOrDefault(quantity, Columns.NO_RANGE);
            out.writeDouble(range.min());
            out.writeDouble(range.max());
        }
    }

    static RunRow read(DataInputStream in) throws IOException {
        Run run = new Run(in.readInt(), in.readInt(), in.readLong(), bytes(in), bytes(in));
        int unlocated = in.readInt();
        Map<Quantity, Range> ranges = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            Range range = new Range(in.readDouble(), in.readDouble());
            if (!Double.isNaN(range.min())) {
                ranges.put(quantity, range);
            }
        }
        return new RunRow(run, unlocated, ranges);
    }

    private static byte[] bytes(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }
}
