package org.matrizant.catalog.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.jspecify.annotations.Nullable;

/** The sum of the SHA-256 of some rows, which is the same in whatever order they come. */
final class Digest {
    private final MessageDigest hash;
    private BigInteger sum = BigInteger.ZERO;

    Digest() {
        try {
            hash = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the row's size in bytes. */
    long add(@Nullable Object[] row) {
        long size = 0;
        for (Object value : row) {
            byte[] bytes = value == null ? new byte[0] : bytes(value);
            hash.update(bytes(value == null ? -1 : bytes.length));
            hash.update(bytes);
            size += Long.BYTES + bytes.length;
        }
        sum = sum.add(new BigInteger(1, hash.digest()));
        return size;
    }

    private static byte[] bytes(Object value) {
        if (value instanceof Number number) {
            // SQLite drops the sign of a zero. Such columns only select orbits, whose own bits are in a blob.
            long bits = number instanceof Double real ? Double.doubleToLongBits(real + 0.0) : number.longValue();
            return ByteBuffer.allocate(Long.BYTES).putLong(bits).array();
        }
        return value instanceof String text ? text.getBytes(UTF_8) : (byte[]) value;
    }

    BigInteger sum() {
        return sum;
    }
}
