package org.matrizant.catalog.internal.flight;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.dynamics.internal.ephemeris.Segment;

/** Reads the directory of an SPK kernel, and of its segments of types 2 and 3 each record when it is asked for. */
final class SpkReader {
    /** JPL's kernels of satellites have some hundreds. */
    private static final int MOST_SEGMENTS = 100_000;

    /** SPICE itself takes no more than 66. */
    private static final int MOST_COEFFICIENTS = 128;

    /** In km, and against the distance: a jump between two records that no fit leaves. JPL's are under a millimetre. */
    private static final double JUMP = 0.1;

    private static final double RELATIVE_JUMP = 1e-9;

    /** The bytes of a kernel. */
    interface Source {
        String name();

        long size();

        /** They lie within its size. */
        ByteBuffer read(long position, int count);
    }

    private final Source source;
    private final ByteOrder order;

    private SpkReader(Source source, ByteOrder order) {
        this.source = source;
        this.order = order;
    }

    /**
     * In the file's order. They read from the source for as long as they are used.
     *
     * @throws BadInput when it is no whole kernel
     */
    static List<Segment> segments(Source source) {
        ByteBuffer head = source.read(0, (int) Math.min(Daf.RECORD, source.size()));
        String text = ISO_8859_1.decode(head.duplicate()).toString();
        if (!text.startsWith("DAF/SPK") && !text.startsWith("NAIF/DAF")) {
            throw new BadInput(source.name() + ": this is no SPK kernel" + other(text) + ". " + Kernels.WHERE);
        }
        SpkReader reader = new SpkReader(
                source,
                text.length() == Daf.RECORD && head.order(ByteOrder.BIG_ENDIAN).getInt(Daf.SIZES) == Daf.DOUBLES
                        ? ByteOrder.BIG_ENDIAN
                        : ByteOrder.LITTLE_ENDIAN);
        return reader.directory(text);
    }

    private static String other(String text) {
        String start = text.stripLeading();
        if (text.isEmpty()) {
            return ": it is empty";
        }
        if (text.startsWith("DAFETF")) {
            return " in binary form: convert it with NAIF's program tobin";
        }
        if (text.startsWith("DAF/") || text.startsWith("DAS/") || start.startsWith("KPL/")) {
            return ", but a SPICE kernel of another kind";
        }
        if (text.startsWith("\u001f\u008b") || text.startsWith("PK\u0003")) {
            return ": it is compressed, so unpack it";
        }
        if (start.startsWith("version https://git-lfs")) {
            return ", but Git LFS's pointer to one: fetch it with 'git lfs pull'";
        }
        return start.startsWith("<") ? ", but a web page" : "";
    }

    private BadInput damaged(String cause) {
        return new BadInput(source.name() + ": the kernel is damaged: " + cause + "; fetch it again, as a binary file");
    }

    private ByteBuffer read(long position, int count, String what) {
        require(position + count, what);
        return source.read(position, count).order(order);
    }

    private void require(long size, String what) {
        if (size > source.size()) {
            throw damaged("it ends at byte " + source.size() + ", and " + what + " at byte " + size);
        }
    }

    private List<Segment> directory(String text) {
        ByteBuffer head = read(0, Daf.RECORD, "its first record");
        if (text.contains("FTPSTR") && !text.startsWith(new String(Daf.PROBE_BYTES, ISO_8859_1), Daf.PROBE)) {
            throw damaged("it has been copied as text, which changes its line ends");
        }
        if (text.startsWith("VAX-", Daf.FORMAT)) {
            throw new BadInput(source.name() + ": its numbers are a VAX's; convert it with NAIF's toxfr and tobin");
        }
        if (head.getInt(Daf.SIZES) != Daf.DOUBLES || head.getInt(Daf.SIZES + 4) != Daf.INTEGERS) {
            throw damaged("its first record does not describe the summaries of an SPK kernel");
        }
        List<Segment> segments = new ArrayList<>();
        Set<Double> seen = new HashSet<>();
        for (double next = head.getInt(Daf.FORWARD); next != 0 || seen.isEmpty(); ) {
            if (!(next >= 2 && next <= Integer.MAX_VALUE && next == Math.rint(next) && seen.add(next))) {
                throw damaged("its directory leads to the record " + next);
            }
            ByteBuffer summaries = read(((long) next - 1) * Daf.RECORD, Daf.RECORD, "its directory");
            double count = summaries.getDouble(16);
            if (!(count >= 0 && count <= Daf.SUMMARIES)) {
                throw damaged("the record " + (long) next + " of its directory counts " + count + " segments");
            }
            for (int i = 0; i < count; i++) {
                segments.add(segment(segments.size() + 1, summaries.position(Daf.CONTROL + i * Daf.SUMMARY)));
            }
            if (segments.size() > MOST_SEGMENTS || seen.size() > MOST_SEGMENTS) {
                throw new BadInput(source.name() + ": a kernel may have at most " + MOST_SEGMENTS + " segments");
            }
            next = summaries.getDouble(0);
        }
        if (segments.isEmpty()) {
            throw damaged("it has no segments");
        }
        return segments;
    }

    private Segment segment(int number, ByteBuffer summary) {
        double start = summary.getDouble();
        double end = summary.getDouble();
        int target = summary.getInt();
        int center = summary.getInt();
        Data data = new Data(
                "segment " + number + " (" + Bodies.name(target) + ")",
                start,
                end,
                summary.getInt(),
                summary.getInt(),
                summary.getInt(),
                summary.getInt());
        if (!(start <= end && Double.isFinite(end - start) && data.first >= 1 && data.last >= data.first)
                || target == center) {
            throw damaged("the summary of " + data.words + " makes no sense");
        }
        require(8L * data.last, data.words);
        return new Segment(target, center, start, end, data::opened);
    }

    /** The records of one segment. */
    private final class Data implements Segment.Records {
        private final String words;
        private final double start;
        private final double end;
        private final int frame;
        private final int type;
        private final int first;
        private final int last;
        private double origin;
        private double length;
        private int size;
        private int count;

        /** The record that was read last, against which the next is checked. */
        private int latest = -2;

        private double @Nullable [] kept;

        Data(String words, double start, double end, int frame, int type, int first, int last) {
            this.words = words;
            this.start = start;
            this.end = end;
            this.frame = frame;
            this.type = type;
            this.first = first;
            this.last = last;
        }

        Segment.Records opened() {
            if (count > 0) {
                return this;
            }
            if (type != 2 && type != 3) {
                throw new BadInput(source.name() + ": " + words + " is of type " + type
                        + ", and only the types 2 and 3 are read, which JPL's planets and moons have");
            }
            if (frame != Daf.J2000) {
                throw new BadInput(source.name() + ": " + words + " is in the frame " + frame
                        + ", and only J2000 is read, which is frame 1");
            }
            ByteBuffer trailer = read(8L * Math.max(0, last - 4), 32, words);
            origin = trailer.getDouble();
            length = trailer.getDouble();
            double doubles = trailer.getDouble();
            double records = trailer.getDouble();
            double terms = (doubles - 2) / (type == 2 ? 3 : 6);
            double slack = 1e-6 * length;
            if (!(terms >= 1 && terms <= MOST_COEFFICIENTS && terms == Math.rint(terms))
                    || !(records >= 1 && records == Math.rint(records) && records * doubles + 4 == last - first + 1.0)
                    || !(length > 0 && origin <= start + slack && origin + records * length >= end - slack)) {
                throw damaged("the last four numbers of " + words + " do not describe its records");
            }
            size = (int) doubles;
            count = (int) records;
            return this;
        }

        @Override
        public double origin() {
            return origin;
        }

        @Override
        public double length() {
            return length;
        }

        @Override
        public int count() {
            return count;
        }

        /** Type 3 has series of the velocity too. They are left out, so that it is the position's derivative. */
        @Override
        public double[] get(int index) {
            if (index == latest && kept != null) {
                return kept;
            }
            double[] record = new double[type == 2 ? size : 1 + size / 2];
            read(8 * (first - 1 + (long) index * size), 8 * record.length, words)
                    .asDoubleBuffer()
                    .get(record);
            double from = origin + index * length;
            if (!Arrays.stream(record).allMatch(Double::isFinite)
                    || Math.abs(record[0] - record[1] - from) + Math.abs(2 * record[1] - length) > 1e-6 * length
                    || (index == latest + 1 && kept != null && jumps(kept, record))) {
                throw damaged(
                        "in " + words + ", the record from " + Epochs.words(from) + " does not fit its neighbours");
            }
            latest = index;
            kept = record;
            return record;
        }
    }

    /** Tₙ(1) = 1, and Tₙ(−1) = (−1)ⁿ. */
    private static boolean jumps(double[] earlier, double[] later) {
        int terms = earlier.length / 3;
        for (int axis = 0; axis < 3; axis++) {
            double end = 0;
            double start = 0;
            for (int n = 0, at = 2 + axis * terms; n < terms; n++) {
                end += earlier[at + n];
                start += n % 2 == 0 ? later[at + n] : -later[at + n];
            }
            if (!(Math.abs(end - start) <= JUMP + RELATIVE_JUMP * Math.abs(end))) {
                return true;
            }
        }
        return false;
    }
}
