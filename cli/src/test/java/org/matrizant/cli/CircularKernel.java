package org.matrizant.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * SPK kernels of bodies on circles in one tilted plane, written with none of the product's code. In them the Earth and
 * the Moon make the circular problem itself.
 */
final class CircularKernel {
    static final double EARTH = 398600.435507;
    static final double MOON = 4902.800118;
    static final double SUN = 132712440041.27942;
    static final double MU = MOON / (EARTH + MOON);
    static final double LENGTH = 384_400;
    static final double TIME = Math.sqrt(LENGTH * LENGTH * LENGTH / (EARTH + MOON));

    /** The system sun-earth's unit of time, and the distance that Kepler's law gives the Earth alone for it. */
    static final double YEAR_UNIT = 5022635.34820215;

    static final double AU = StrictMath.cbrt((SUN + EARTH) * YEAR_UNIT * YEAR_UNIT);

    /** 2025-01-01T00:00:00 TDB, and a kernel's first moment, some days before. */
    static final double EPOCH = 788_961_600;

    static final double FIRST = EPOCH - 3 * 86_400;
    static final int TERMS = 14;

    /** A body about a centre. With a negative radius it is opposite. */
    record Circle(int target, int center, double radius, double unit, int recordDays) {
        /** Its position, or for order 1 its velocity. */
        Vector3D at(double time, int order) {
            return axis(0, (time - EPOCH) / unit + 1 + order * Math.PI / 2)
                    .scalarMultiply(order == 0 ? radius : radius / unit);
        }
    }

    static final Circle OF_MOON = new Circle(301, 3, (1 - MU) * LENGTH, TIME, 4);
    static final Circle OF_EARTH = new Circle(399, 3, -MU * LENGTH, TIME, 4);
    static final Circle OF_PAIR = new Circle(3, 0, AU, YEAR_UNIT, 16);
    static final Circle OF_SUN = new Circle(10, 0, 0, YEAR_UNIT, 16);
    static final List<Circle> USUAL = List.of(OF_PAIR, OF_SUN, OF_MOON, OF_EARTH);

    private CircularKernel() {}

    /** One of the axes of a frame that has turned by an angle in the plane. */
    static Vector3D axis(int i, double angle) {
        Vector3D first = new Vector3D(2, 1, 2).normalize();
        Vector3D second = new Vector3D(-2, 2, 1).normalize();
        double turned = angle + i * Math.PI / 2;
        return i == 2
                ? first.crossProduct(second)
                : new Vector3D(StrictMath.cos(turned), first, StrictMath.sin(turned), second);
    }

    static Path write(Path file, int days) throws IOException {
        return Files.write(file, bytes(USUAL, days, 2, ByteOrder.LITTLE_ENDIAN));
    }

    /** The summaries begin at byte 1048, and the records at 3072. */
    static byte[] bytes(List<Circle> circles, int days, int type, ByteOrder order) {
        int size = 2 + 3 * (type - 1) * TERMS;
        ByteBuffer file = ByteBuffer.allocate(4096 + circles.size() * (days / 4 + 2) * size * 8)
                .order(order);
        file.put("DAF/SPK ".getBytes(US_ASCII))
                .putInt(2)
                .putInt(6)
                .putInt(76, 2)
                .putInt(80, 2);
        file.put(88, (order == ByteOrder.BIG_ENDIAN ? "BIG-IEEE" : "LTL-IEEE").getBytes(US_ASCII));
        file.putDouble(1040, circles.size()).position(3072);
        for (int i = 0; i < circles.size(); i++) {
            Circle circle = circles.get(i);
            double length = circle.recordDays() * 86_400.0;
            int count = (days + circle.recordDays() - 1) / circle.recordDays();
            int at = 1048 + 40 * i;
            file.putDouble(at, FIRST)
                    .putDouble(at + 8, FIRST + count * length)
                    .putInt(at + 16, circle.target())
                    .putInt(at + 20, circle.center())
                    .putInt(at + 24, 1)
                    .putInt(at + 28, type)
                    .putInt(at + 32, file.position() / 8 + 1);
            for (int record = 0; record < count; record++) {
                fit(file, circle, FIRST + (record + 0.5) * length, length / 2, type);
            }
            file.putDouble(FIRST).putDouble(length).putDouble(size).putDouble(count);
            file.putInt(at + 36, file.position() / 8);
        }
        return Arrays.copyOf(file.putInt(84, file.position() / 8 + 1).array(), file.position());
    }

    private static void fit(ByteBuffer file, Circle circle, double middle, double radius, int type) {
        file.putDouble(middle).putDouble(radius);
        for (int order = 0; order < type - 1; order++) {
            double[][] coefficients = new double[3][TERMS];
            for (int j = 0; j < TERMS; j++) {
                double angle = Math.PI * (j + 0.5) / TERMS;
                double time = middle + radius * StrictMath.cos(angle);
                // The time is rounded to 1e-7 s, which at 30 km/s would show.
                double lost = radius * StrictMath.cos(angle) - (time - middle);
                double[] value = circle.at(time, order)
                        .add(order == 0 ? lost : 0, circle.at(time, 1))
                        .toArray();
                for (int n = 0; n < TERMS; n++) {
                    for (int axis = 0; axis < 3; axis++) {
                        coefficients[axis][n] += (n == 0 ? 1.0 : 2.0) / TERMS * value[axis] * StrictMath.cos(n * angle);
                    }
                }
            }
            for (double[] axis : coefficients) {
                for (double coefficient : axis) {
                    file.putDouble(coefficient);
                }
            }
        }
    }
}
