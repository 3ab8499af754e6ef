package org.matrizant.catalog.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/**
 * Packs neighbouring orbits without loss, after Burtscher and Ratanaworabhan's (2009) FPC. Each 64-bit word of an orbit's
 * {@code OrbitBytes} is predicted from the same word of the two orbits before it, and only the miss is kept.
 *
 * <p>An orbit is its length, then its words in pairs: a byte of two codes, and the two misses, low byte first. A code is
 * a bit for the predictor, a or 2a − b, and three for the length of the miss. A CRC-32 ends the whole.
 */
final class RunCodec {
    /** Zeros before an orbit's bytes, which put its doubles on the words' bounds. */
    private static final int LEAD = 2;

    private static final int LINEAR = 8;
    private static final int PAIR = 2 * Long.BYTES;

    private RunCodec() {}

    /** The words of the last two orbits, or zeros where those had another length, and so another layout. */
    private static final class History {
        long[] last = new long[0];
        long[] before = last;
        private int length = -1;

        void expect(int bytes) {
            if (bytes != length) {
                length = bytes;
                last = new long[2 * ((LEAD + bytes + PAIR - 1) / PAIR)];
                before = last.clone();
            }
        }

        void advance() {
            long[] newest = before;
            before = last;
            last = newest;
        }
    }

    static byte[] encode(List<byte[]> orbits) {
        if (orbits.isEmpty()) {
            return new byte[0];
        }
        int most = orbits.stream()
                .mapToInt(orbit -> orbit.length + orbit.length / PAIR + 2 * PAIR)
                .sum();
        ByteBuffer out = ByteBuffer.allocate(most + PAIR).order(ByteOrder.LITTLE_ENDIAN);
        History history = new History();
        for (byte[] orbit : orbits) {
            history.expect(orbit.length);
            out.putInt(orbit.length);
            ByteBuffer words =
                    ByteBuffer.allocate(history.last.length * Long.BYTES).put(LEAD, orbit);
            for (int i = 0; i < history.last.length; i += 2) {
                int at = out.position();
                out.position(at + 1);
                int low = put(out, history, i, words.getLong());
                out.put(at, (byte) (low | put(out, history, i + 1, words.getLong()) << 4));
            }
            history.advance();
        }
        out.putInt(checksum(out.array(), out.position()));
        return Arrays.copyOf(out.array(), out.position());
    }

    private static int put(ByteBuffer out, History history, int i, long word) {
        long constant = zigzag(word - history.last[i]);
        long linear = zigzag(word - 2 * history.last[i] + history.before[i]);
        boolean isLinear = Long.compareUnsigned(linear, constant) < 0;
        long miss = isLinear ? linear : constant;
        int code = miss == 0 ? 0 : Math.max(1, 7 - Long.numberOfLeadingZeros(miss) / 8);
        out.putLong(out.position(), miss).position(out.position() + bytes(code));
        history.before[i] = word;
        return isLinear ? code | LINEAR : code;
    }

    /** Three bits stand for eight of the nine lengths; a miss of one byte is the rarest. */
    private static int bytes(int code) {
        return code == 0 ? 0 : code + 1;
    }

    private static long zigzag(long signed) {
        return (signed << 1) ^ (signed >> 63);
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    /** Reads the orbits of one encoding in their order. */
    static final class Reader {
        private final ByteBuffer in;
        private final History history = new History();

        /**
         * Checks the whole.
         *
         * @throws IllegalArgumentException when it is damaged
         */
        Reader(byte[] encoded) {
            int end = encoded.length - Integer.BYTES;
            // With room to read a whole word at the last miss.
            in = ByteBuffer.wrap(Arrays.copyOf(encoded, encoded.length + Long.BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN);
            if (end < 0 || in.getInt(end) != checksum(encoded, end)) {
                throw new IllegalArgumentException("the checksum of a run of orbits is wrong");
            }
        }

        /** Moves on to the next orbit. */
        void next() {
            history.expect(in.getInt());
            long[] last = history.last;
            long[] before = history.before;
            int at = in.position();
            int codes = 0;
            for (int i = 0; i < last.length; i++) {
                codes = i % 2 == 0 ? in.get(at++) : codes >> 4;
                int bytes = bytes(codes & 7);
                long miss = bytes == 0 ? 0 : in.getLong(at) & (-1L >>> (Long.SIZE - 8 * bytes));
                at += bytes;
                long predicted = (codes & LINEAR) == 0 ? last[i] : 2 * last[i] - before[i];
                before[i] = predicted + ((miss >>> 1) ^ -(miss & 1));
            }
            in.position(at);
            history.advance();
        }

        /** The orbit that it stands on. */
        byte[] orbit() {
            ByteBuffer words = ByteBuffer.allocate(history.last.length * Long.BYTES);
            words.asLongBuffer().put(history.last);
            return Arrays.copyOfRange(words.array(), LEAD, LEAD + history.length);
        }
    }
}
