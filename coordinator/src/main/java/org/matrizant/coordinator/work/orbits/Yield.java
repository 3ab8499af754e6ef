package org.matrizant.coordinator.work.orbits;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.internal.PackedSegment;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.shooting.Effort;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Side;
import org.matrizant.coordinator.metrics.ConvergenceReport;
import org.matrizant.protocol.work.Form;

/**
 * What one advance of a family's end or of a tile gives: its orbits, packed for the catalog, and how they converged, for
 * the metrics.
 */
public record Yield(PackedSegment segment, ConvergenceReport report) {
    static final Form<Yield> FORM = new Form<>() {
        @Override
        public byte[] write(Yield value) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (DataOutputStream out = new DataOutputStream(bytes)) {
                value.segment().write(out);
                value.report().write(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return bytes.toByteArray();
        }

        @Override
        public Yield read(byte[] bytes) {
            try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
                return new Yield(PackedSegment.read(in), ConvergenceReport.read(in));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    };

    static Yield of(Side side, int before, List<Orbit> orbits, @Nullable Ending ending, Method method, Effort effort) {
        return new Yield(PackedSegment.of(side, before, orbits, ending), ConvergenceReport.of(method, effort, orbits));
    }
}
