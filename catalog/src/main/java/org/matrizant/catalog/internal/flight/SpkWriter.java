package org.matrizant.catalog.internal.flight;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.matrizant.dynamics.internal.ephemeris.Segment;

/** Writes an SPK kernel from its first byte to its last, with no record of a segment held in memory. */
final class SpkWriter {
    /** The characters of a record of comments. */
    private static final int COMMENTS = 1000;

    private SpkWriter() {}

    /**
     * Little-endian, in the frame J2000.
     *
     * @param type 2, or 3 for records that go on with the series of the velocity
     * @param comments in printable ASCII, like the name
     */
    static void write(List<Segment> segments, int type, String name, List<String> comments, OutputStream out)
            throws IOException {
        // A line ends with NUL, and the text with EOT.
        byte[] text = (comments.isEmpty() ? "" : String.join("\0", comments) + "\0\4").getBytes(US_ASCII);
        int first = 2 + (text.length + COMMENTS - 1) / COMMENTS;
        int pages = (segments.size() + Daf.SUMMARIES - 1) / Daf.SUMMARIES;
        ByteBuffer head =
                ByteBuffer.allocate((first - 1 + 2 * pages) * Daf.RECORD).order(ByteOrder.LITTLE_ENDIAN);
        for (int from = 0; from < text.length; from += COMMENTS) {
            head.put((1 + from / COMMENTS) * Daf.RECORD, text, from, Math.min(COMMENTS, text.length - from));
        }
        int address = head.capacity() / 8 + 1;
        for (int i = 0; i < segments.size(); i++) {
            int page = i / Daf.SUMMARIES;
            int record = first + 2 * page;
            int at = (record - 1) * Daf.RECORD;
            int slot = i % Daf.SUMMARIES;
            head.position(at)
                    .putDouble(page < pages - 1 ? record + 2 : 0)
                    .putDouble(page > 0 ? record - 2 : 0)
                    .putDouble(slot + 1);
            Segment segment = segments.get(i);
            Segment.Records records = segment.records().get();
            int next = Math.addExact(address, Math.multiplyExact(records.count(), records.get(0).length) + 4);
            head.position(at + Daf.CONTROL + slot * Daf.SUMMARY)
                    .putDouble(segment.start())
                    .putDouble(segment.end())
                    .putInt(segment.target())
                    .putInt(segment.center())
                    .putInt(Daf.J2000)
                    .putInt(type)
                    .putInt(address)
                    .putInt(next - 1)
                    .put(at + Daf.RECORD + slot * Daf.SUMMARY, padded(name, Daf.SUMMARY));
            address = next;
        }
        head.position(0)
                .put(padded("DAF/SPK", Daf.SIZES))
                .putInt(Daf.DOUBLES)
                .putInt(Daf.INTEGERS)
                .put(padded(name, Daf.FORWARD - Daf.NAME))
                .putInt(first)
                .putInt(first + 2 * (pages - 1))
                .putInt(address)
                .put(padded("LTL-IEEE", 8))
                .put(Daf.PROBE, Daf.PROBE_BYTES);
        out.write(head.array());
        for (Segment segment : segments) {
            Segment.Records records = segment.records().get();
            for (int i = 0; i < records.count(); i++) {
                out.write(bytes(records.get(i)));
            }
            out.write(bytes(records.origin(), records.length(), records.get(0).length, records.count()));
        }
        out.write(new byte[(int) Math.floorMod(-8L * (address - 1), (long) Daf.RECORD)]);
    }

    private static byte[] padded(String text, int length) {
        return (text + " ".repeat(length)).substring(0, length).getBytes(US_ASCII);
    }

    private static byte[] bytes(double... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(8 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(numbers);
        return bytes.array();
    }
}
