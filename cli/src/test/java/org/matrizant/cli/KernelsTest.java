package org.matrizant.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.matrizant.cli.CircularKernel.EPOCH;
import static org.matrizant.cli.CircularKernel.OF_EARTH;
import static org.matrizant.cli.CircularKernel.OF_MOON;
import static org.matrizant.cli.CircularKernel.OF_PAIR;
import static org.matrizant.cli.CircularKernel.USUAL;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.internal.flight.Kernels;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris.Span;
import org.matrizant.dynamics.internal.ephemeris.Mass;
import org.matrizant.dynamics.internal.ephemeris.PointMasses;

/** The reading of SPK kernels, whole and damaged. */
class KernelsTest {
    private static final List<Integer> BODIES = List.of(301, 399, 10);
    private static final Span MONTH = new Span(EPOCH, EPOCH + 28 * 86_400);
    private static final byte[] KERNEL = CircularKernel.bytes(USUAL, 32, 2, ByteOrder.LITTLE_ENDIAN);

    private static Ephemeris month(byte[] kernel) {
        return new Kernels().add("k.bsp", kernel).excerpt(BODIES, List.of(MONTH));
    }

    private static Vector3D fromMoon(Ephemeris ephemeris, int body, int order, double time) {
        return new Vector3D(new PointMasses(
                        BODIES.stream().map(each -> new Mass(each, 1)).toList(), ephemeris, MONTH)
                .derivative(body, order, time)
                .toArray());
    }

    private static void placesTheCircles(Ephemeris ephemeris) {
        // The first day ends a record of the Moon, and the thirteenth one of the Sun too.
        for (double day : new double[] {0, 0.3, 1, 12.99999, 13, 20.7, 28}) {
            double time = EPOCH + day * 86_400;
            for (int order = 0; order < 2; order++) {
                Vector3D moon = OF_MOON.at(time, order);
                assertThat(fromMoon(ephemeris, 399, order, time)
                                .distance(OF_EARTH.at(time, order).subtract(moon)))
                        .isLessThan(order == 0 ? 1e-8 : 1e-11);
                assertThat(fromMoon(ephemeris, 10, order, time)
                                .add(OF_PAIR.at(time, order))
                                .add(moon)
                                .getNorm())
                        .isLessThan(order == 0 ? 1e-5 : 1e-9);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"2, false", "2, true", "3, false", "3, true"})
    void bothTypesInBothByteOrdersAndTheirExcerptsPlaceTheBodies(int type, boolean big) {
        Ephemeris month =
                month(CircularKernel.bytes(USUAL, 200, type, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
        placesTheCircles(month);

        byte[] excerpt = Kernels.bytes(month);
        assertThat(excerpt.length).isLessThan(12_000);
        placesTheCircles(month(excerpt));
        assertThat(Kernels.bytes(month(excerpt))).isEqualTo(excerpt);
    }

    @Test
    void anExcerptOfManySpansHasADirectoryOfSeveralRecords() {
        List<Span> spans = IntStream.range(0, 20)
                .mapToObj(i -> new Span(EPOCH + i * 86_400.0, EPOCH + i * 86_400.0 + 60))
                .toList();
        Kernels excerpt = new Kernels()
                .add("e", Kernels.bytes(new Kernels().add("k", KERNEL).excerpt(BODIES, spans)));

        assertThat(excerpt.excerpt(BODIES, spans).segments()).hasSize(80);
        assertThat(excerpt.covered(BODIES, List.of(MONTH))).containsExactly(spans.get(0));
    }

    @Test
    void theLaterSegmentHoldsWhileItLasts() {
        byte[] other = CircularKernel.bytes(
                List.of(new CircularKernel.Circle(301, 399, 1000, 1e6, 4)), 8, 2, ByteOrder.BIG_ENDIAN);
        Ephemeris both = new Kernels().add("k", KERNEL).add("other", other).excerpt(BODIES, List.of(MONTH));

        assertThat(fromMoon(both, 399, 0, EPOCH + 4 * 86_400).getNorm()).isBetween(999.999, 1000.001);
        assertThat(fromMoon(both, 399, 0, EPOCH + 6 * 86_400).getNorm()).isBetween(384_399.999, 384_400.001);
    }

    @Test
    void recordsBeyondThreeGigabytesAreReadWithoutTheRest(@TempDir Path folder) throws IOException {
        int shift = 400_000_000;
        ByteBuffer head = ByteBuffer.wrap(Arrays.copyOf(KERNEL, 3072)).order(ByteOrder.LITTLE_ENDIAN);
        for (int at : new int[] {1080, 1084, 1120, 1124, 1160, 1164, 1200, 1204}) {
            head.putInt(at, head.getInt(at) + shift);
        }
        Path file = folder.resolve("large.bsp");
        try (FileChannel out = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            out.write(head);
            out.write(ByteBuffer.wrap(KERNEL, 3072, KERNEL.length - 3072), 3072 + 8L * shift);
        }
        try (Kernels kernels = new Kernels()) {
            placesTheCircles(kernels.add(file).excerpt(BODIES, List.of(MONTH)));
        }
    }

    private static void refused(String cause, Consumer<ByteBuffer> damage) {
        ByteBuffer bytes = ByteBuffer.wrap(KERNEL.clone()).order(ByteOrder.LITTLE_ENDIAN);
        damage.accept(bytes);
        assertThatThrownBy(() -> month(Arrays.copyOf(bytes.array(), bytes.limit())))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("k.bsp: ")
                .hasMessageContaining(cause);
    }

    @Test
    void eachKindOfDamageIsNamed() {
        int moon = 8 * (ByteBuffer.wrap(KERNEL).order(ByteOrder.LITTLE_ENDIAN).getInt(1160) - 1);
        int record = 8 * (2 + 3 * CircularKernel.TERMS);
        refused("it is empty", bytes -> bytes.limit(0));
        refused("it ends at byte 500", bytes -> bytes.limit(500));
        refused("segment 4 (Earth)", bytes -> bytes.limit(KERNEL.length - 8));
        refused("a web page", bytes -> bytes.put("<!DOCTYPE html>".getBytes(ISO_8859_1)));
        refused("of another kind", bytes -> bytes.put("DAF/PCK".getBytes(ISO_8859_1)));
        refused("copied as text", bytes -> bytes.put(699, "FTPSTR:\n:\n:".getBytes(ISO_8859_1)));
        refused("leads to the record 2", bytes -> bytes.putDouble(1024, 2));
        refused("is of type 13", bytes -> bytes.putInt(1156, 13));
        refused("is in the frame 17", bytes -> bytes.putInt(1152, 17));
        refused("back to itself", bytes -> bytes.putInt(1068, 301));
        refused("it lacks Moon", bytes -> bytes.putInt(1144, 499));
        refused(
                "it has Moon from 2024-12-29T00:00:00 to 2025-01-02T00:00:00 TDB",
                bytes -> bytes.putDouble(1136, EPOCH + 86_400));
        refused("the record from 2025-01-06", bytes -> bytes.put(moon + 2 * record, new byte[record]));
        refused("the record from 2025-01-06", bytes -> bytes.putDouble(moon + 2 * record + 80, 5));
    }

    @Test
    void aSegmentThatIsNotNeededMayBeOfAnyType() {
        ByteBuffer bytes =
                ByteBuffer.wrap(KERNEL.clone()).order(ByteOrder.LITTLE_ENDIAN).putInt(1116, 21);

        assertThat(new Kernels()
                        .add("k", bytes.array())
                        .excerpt(List.of(301, 399), List.of(MONTH))
                        .segments())
                .hasSize(2);
    }

    @Property(tries = 3000, seed = "17")
    void anyChangedByteIsHarmlessOrRefusedInWords(@ForAll @IntRange(max = 9000) int place, @ForAll byte value) {
        byte[] bytes = KERNEL.clone();
        bytes[place % 3 == 0 ? 1024 + place / 3 % 184 : place % bytes.length] = value;

        Throwable thrown = catchThrowable(() -> fromMoon(month(bytes), 10, 0, EPOCH));

        assertThat(thrown == null || thrown instanceof BadInput)
                .as("%s", thrown)
                .isTrue();
    }
}
